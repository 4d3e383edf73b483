package org.fleetlife.home.scorecard;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.history.LifeRow;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.kind.maintenanceadvice.AdvisedLives;
import org.fleetlife.kind.maintenanceadvice.MaintenanceAdviceInput;
import org.fleetlife.kind.overhaulinterval.OverhaulIntervalKind;
import org.fleetlife.kind.renewal.Law;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.advice.Routine;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.weigh.Draw;
import org.fleetlife.model.maintenance.LawTime;
import org.fleetlife.model.maintenance.LifeTime;
import org.fleetlife.model.maintenance.TimeLaw;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Parent;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContent;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * What a saved study took the life of its equipment to be.
 *
 * @param draws equally likely lives
 * @param groupOfSite for advice, the group of each site that it saw; else empty
 * @param ageKept where advice found that repairs do not do what the log says, what they do
 * @param costRate the cost per unit of usage that it expected under its plan
 * @param leaky where advice found renewals that were not written down, the planned work of each
 *     group; else empty
 */
record Promise(
    List<Draw> draws,
    Map<Long, Integer> groupOfSite,
    @Nullable Double ageKept,
    @Nullable Double costRate,
    List<Routine> leaky) {
  /** In place of a group, for a site that the study did not see: any of those that it did. */
  static final int ANY_GROUP = -1;

  static final Set<String> KINDS =
      Set.of(Kinds.ADVICE, OverhaulIntervalKind.ID, "maintenance-interval", "guaranteed-interval");

  /** Whether the study is about a type's records, and rests on a life that can be tested. */
  static boolean isMadeBy(StudyContent content) {
    if (content.kind().equals(Kinds.ADVICE)) {
      return content.readProvenance().scope() != null
          && !Json.parse(content.result()).path("plans").isEmpty();
    }
    return KINDS.contains(content.kind())
        && content.readProvenance().scope() != null
        && (content.parentId() != null || !content.kind().equals("guaranteed-interval"));
  }

  static Promise of(StudyContent content, Parent saved) {
    JsonNode result = Json.parse(content.result());
    JsonNode cost = result.has("costRate") ? result.get("costRate") : result.at("/cost/value");
    // A discounted cost cannot be set against what was spent.
    Double costRate = cost.isNumber() && !result.has("discountRate") ? cost.doubleValue() : null;
    if (content.kind().equals(Kinds.ADVICE)) {
      AdvisedLives lives =
          AdvisedLives.of(saved.input(MaintenanceAdviceInput.class), content.seed());
      Belief belief = lives.belief();
      // Failures that came together were weighed as one, and each counts here.
      List<Draw> draws =
          lives.draws().stream()
              .map(
                  draw ->
                      new Draw(new Repeated(draw.law(), belief.failuresPerStop()), draw.factor()))
              .toList();
      return new Promise(
          draws,
          lives.groupOfSite(),
          belief.repairs().equals(belief.logged()) ? null : belief.repairs().ageKept(),
          costRate,
          lives.leaky());
    }
    Parent fit = saved.context().parent();
    Stream<? extends LifeLaw> laws =
        fit == null
            ? Stream.of(typed(Json.parse(content.input())))
            : FittedLife.of(fit).lawDraws(content.seed()).stream();
    return new Promise(
        laws.map(law -> new Draw(law, group -> 1)).toList(), Map.of(), null, costRate, List.of());
  }

  int group(@Nullable Long site) {
    return groupOfSite.isEmpty()
        ? 0
        : groupOfSite.getOrDefault(requireNonNullElse(site, Reach.NO_SITE), ANY_GROUP);
  }

  /**
   * The usage at the end of a row that probably follows a renewal which is not on record: that
   * beyond both the old practice and the plan.
   */
  double untrusted(LifeRow row, @Nullable Plan plan) {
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
  List<DoubleUnaryOperator> hazards(int group) {
    List<Integer> seen =
        group == ANY_GROUP ? groupOfSite.values().stream().sorted().toList() : List.of(group);
    return IntStream.range(0, draws.size())
        .<DoubleUnaryOperator>mapToObj(
            i -> age -> draws.get(i).cumulativeHazard(seen.get(i % seen.size()), age))
        .toList();
  }

  private static LifeLaw typed(JsonNode input) {
    if (!input.has("life")) {
      return new Weibull(input.path("shape").asDouble(), input.path("scale").asDouble());
    }
    TimeLaw life = Json.bind(input.get("life"), Law.class).readLife(new InputChecks(), "life");
    if (life instanceof LifeTime plain) {
      return plain.law();
    }
    if (life instanceof LawTime richer) {
      return richer.law();
    }
    throw new Refusal(
        "A fixed or an Erlang life has no scorecard. Make the study from a fit, or ask for"
            + " advice.");
  }

  private record Repeated(LifeLaw law, double times) implements LifeLaw {
    @Override
    public double logSurvival(double age) {
      return times * law.logSurvival(age);
    }

    @Override
    public double hazard(double age) {
      return times * law.hazard(age);
    }
  }
}
