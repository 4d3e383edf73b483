package org.fleetlife.kind.maintenanceadvice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.Promise;
import org.fleetlife.kind.examination.Examination;
import org.fleetlife.kind.examination.Fleet;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.advice.Routine;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.weigh.Draw;
import org.fleetlife.study.StudyContext;
import org.jspecify.annotations.Nullable;

/**
 * The lives that saved advice found plausible, drawn again from its frozen rows.
 *
 * @param leaky each group's planned work, where some of it is not written down; else empty
 */
public record AdvisedLives(
    Belief belief,
    List<Draw> draws,
    Map<Long, Integer> groupOfSite,
    @API(status = INTERNAL) List<Routine> leaky) {
  private static final int DRAWS = 400;

  /** For a log in which every renewal is written down. */
  public AdvisedLives(Belief belief, List<Draw> draws, Map<Long, Integer> groupOfSite) {
    this(belief, draws, groupOfSite, List.of());
  }

  public static AdvisedLives of(MaintenanceAdviceInput input, long seed) {
    MaintenanceAdviceInput.Recorded recorded = input.recorded();
    // Advice from before logs were examined took its rows as they were, and is held to that.
    boolean examined = recorded == null || recorded.log() != null;
    // The unit of usage shows only in sentences, which are not wanted here.
    Examination exam =
        AdviceCase.of(input, new StudyContext(UsageUnit.HOURS, null, seed), examined).exam();
    Fleet fleet = exam.fleet();
    Belief belief = exam.weighed().orElseGet(() -> Belief.of(exam.unmended(), seed));
    Map<String, Long> ids = input.siteIds();
    Map<Long, Integer> groups = new HashMap<>();
    IntStream.range(0, fleet.sites().size())
        .forEach(
            group ->
                fleet.sites().get(group).stream()
                    .flatMap(site -> Stream.ofNullable(ids.get(site)))
                    .forEach(id -> groups.put(id, group)));
    return new AdvisedLives(
        belief,
        belief.laws().draws(DRAWS),
        groups,
        examined && exam.losesRenewals()
            ? IntStream.range(0, fleet.sites().size()).mapToObj(exam.routines()::of).toList()
            : List.of());
  }

  Promise promise(@Nullable Double costRate) {
    return new Promise(
        draws.stream()
            .map(
                draw -> new Draw(new Repeated(draw.law(), belief.failuresPerStop()), draw.factor()))
            .toList(),
        groupOfSite,
        belief.repairs().equals(belief.logged()) ? null : belief.repairs().ageKept(),
        costRate,
        leaky);
  }

  /** Failures that came together were weighed as one, and each counts in a scorecard. */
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
