package org.fleetlife.kind.maintenanceadvice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.examination.Examination;
import org.fleetlife.kind.examination.Fleet;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.life.weigh.Draw;
import org.fleetlife.study.StudyContext;

/** The lives that saved advice found plausible, drawn again from its frozen rows. */
public record AdvisedLives(Belief belief, List<Draw> draws, Map<Long, Integer> groupOfSite) {
  private static final int DRAWS = 400;

  public static AdvisedLives of(MaintenanceAdviceInput input, long seed) {
    // The unit of usage shows only in sentences, which are not wanted here.
    Examination exam =
        AdviceCase.of(input, new StudyContext(UsageUnit.HOURS, null, seed), true).exam();
    Fleet fleet = exam.fleet();
    // Advice that was saved before logs were examined may have too few failures once they are.
    Belief belief = exam.weighed().orElseGet(() -> Belief.of(exam.unmended(), seed));
    Map<String, Long> ids = input.siteIds();
    Map<Long, Integer> groups = new HashMap<>();
    IntStream.range(0, fleet.sites().size())
        .forEach(
            group ->
                fleet.sites().get(group).stream()
                    .flatMap(site -> Stream.ofNullable(ids.get(site)))
                    .forEach(id -> groups.put(id, group)));
    return new AdvisedLives(belief, belief.laws().draws(DRAWS), groups);
  }
}
