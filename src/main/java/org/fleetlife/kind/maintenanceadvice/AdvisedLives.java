package org.fleetlife.kind.maintenanceadvice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.life.weigh.Draw;

/** The lives that saved advice found plausible, drawn again from its frozen rows. */
public record AdvisedLives(Belief belief, List<Draw> draws, Map<Long, Integer> groupOfSite) {
  private static final int DRAWS = 400;

  public static AdvisedLives of(MaintenanceAdviceInput input, long seed) {
    Fleet fleet = Fleet.of(input.rows());
    Belief belief = Belief.of(fleet.history(), seed);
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
