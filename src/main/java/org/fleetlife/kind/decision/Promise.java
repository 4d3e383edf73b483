package org.fleetlife.kind.decision;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.history.LifeRow;
import org.fleetlife.model.advice.Routine;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.weigh.Draw;
import org.fleetlife.study.Parent;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContext;
import org.jspecify.annotations.Nullable;

/**
 * What a saved study took the life of its equipment to be. Its scorecard tests that.
 *
 * @param draws equally likely lives
 * @param groupOfSite where sites have lives of their own, the group of each that it saw; else empty
 * @param ageKept where it found that repairs do not do what the log says, what they do
 * @param costRate the cost per unit of usage that it expected under its plan
 * @param leaky where it found renewals that were not written down, the planned work of each group;
 *     else empty
 */
@API(status = INTERNAL)
public record Promise(
    List<Draw> draws,
    Map<Long, Integer> groupOfSite,
    @Nullable Double ageKept,
    @Nullable Double costRate,
    List<Routine> leaky) {
  /** In place of a group, for a site that the study did not see: any of those that it did. */
  private static final int ANY_GROUP = -1;

  /** Of a study that draws on a life fit. */
  public static Promise ofFit(Parent saved, @Nullable Double costRate) {
    StudyContext context = saved.context();
    return of(requireNonNull(FitBasis.of(context)).lawDraws(context.seed()), costRate);
  }

  /** The same where it does; else of the life that is typed in its input. */
  public static Promise ofFitOr(Parent saved, Supplier<LifeLaw> typed, @Nullable Double costRate) {
    return saved.context().parent() == null
        ? of(List.of(typed.get()), costRate)
        : ofFit(saved, costRate);
  }

  private static Promise of(List<? extends LifeLaw> laws, @Nullable Double costRate) {
    return new Promise(
        laws.stream().map(law -> new Draw(law, group -> 1)).toList(),
        Map.of(),
        null,
        costRate,
        List.of());
  }

  /** The number at a JSON pointer of a saved result, of any version; null where it has none. */
  public static @Nullable Double costAt(JsonNode result, String pointer) {
    JsonNode cost = result.at(pointer);
    return cost.isNumber() ? cost.doubleValue() : null;
  }

  public int group(@Nullable Long site) {
    return groupOfSite.isEmpty()
        ? 0
        : groupOfSite.getOrDefault(requireNonNullElse(site, Reach.NO_SITE), ANY_GROUP);
  }

  /**
   * The usage at the end of a row that probably follows a renewal which is not on record: that
   * beyond both the old practice and the plan.
   */
  public double untrusted(LifeRow row, @Nullable Plan plan) {
    Routine routine = leaky.isEmpty() ? Routine.NONE : leaky.get(Math.max(0, group(row.siteId())));
    if (!routine.followed()) {
      return 0;
    }
    double planned =
        plan == null
            ? 0
            : plan.at(requireNonNullElse(row.siteId(), Reach.NO_SITE))
                .map(Plan::interval)
                .orElse(0.0);
    return Math.max(
        0, routine.countBefore(row.earlierUsage()) + row.time() - Math.max(routine.top(), planned));
  }

  /** Each draw's cumulative hazard in a group. */
  public List<DoubleUnaryOperator> hazards(int group) {
    List<Integer> seen =
        group == ANY_GROUP ? groupOfSite.values().stream().sorted().toList() : List.of(group);
    return IntStream.range(0, draws.size())
        .<DoubleUnaryOperator>mapToObj(
            i -> age -> draws.get(i).cumulativeHazard(seen.get(i % seen.size()), age))
        .toList();
  }
}
