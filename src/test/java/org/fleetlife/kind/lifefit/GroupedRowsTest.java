package org.fleetlife.kind.lifefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fleetlife.fleet.history.LifeRow;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.fit.LifeFit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupedRowsTest {
  private static final Map<Long, String> SITES = Map.of(1L, "North", 2L, "South");

  private final List<Observation> exact = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void countsGiveTheFitOfTheRowsWithinATwentiethOfItsBounds(boolean repaired) {
    GroupedRows counts = simulate(new GroupedRows(), repaired);
    List<Observation> rows = counts.observations(true, SITES);
    LifeData grouped = Observations.toData(rows);
    LifeData whole = Observations.toData(exact);

    assertThat(rows.size()).isLessThan(exact.size());
    assertThat(rows).extracting(Observation::site).containsOnly("North", "South");
    assertThat(grouped.failures()).isEqualTo(whole.failures());
    assertThat(grouped.suspensions()).isEqualTo(whole.suspensions());
    assertThat(grouped.minimalRepair()).isEqualTo(repaired);
    for (Family family : Family.values()) {
      LifeFit fit = LifeFit.of(whole, family);
      Map<String, Double> found = LifeFit.of(grouped, family).distribution().parameters();
      fit.region(0.9)
          .parameters()
          .forEach(
              (name, bounds) ->
                  assertThat(found.get(name))
                      .as("%s %s", family, name)
                      .isCloseTo(
                          fit.distribution().parameters().get(name),
                          within((bounds.high() - bounds.low()) / 20)));
    }
  }

  @Test
  void sitesArePooledWhenTheCountsGrowTooMany() {
    GroupedRows counts = simulate(new GroupedRows(1000), true);
    List<Observation> rows = counts.observations(true, SITES);

    assertThat(rows).allMatch(row -> row.site() == null);
    assertThat(Observations.toData(rows).failures())
        .isEqualTo(Observations.toData(exact).failures());
    assertThat(counts.warning()).contains("Nor does it compare the sites");
  }

  @Test
  void rowsOfUnknownAgeCanBeLeftOut() {
    GroupedRows counts = new GroupedRows();
    counts.add(new LifeRow("A", 500, 900, true), true);
    counts.add(new LifeRow("A", 0, 123.456, true), false);

    assertThat(counts.observations(false, SITES))
        .containsExactly(Observation.failed(123.5).enteredAt(0).times(1));
  }

  /** Weibull lives of shape 2 and scale 1,000, with a third of the units watched from mid-life. */
  private GroupedRows simulate(GroupedRows counts, boolean repaired) {
    Random random = new Random(1);
    for (int unit = 0; unit < (repaired ? 30_000 : 100_000); unit++) {
      double entry = unit % 3 == 0 ? 800 * random.nextDouble() : 0;
      double end = entry + 500 + 2000 * random.nextDouble();
      boolean failed;
      do {
        double age = Math.sqrt(entry * entry - 1e6 * Math.log(1 - random.nextDouble()));
        failed = age < end;
        LifeRow row =
            new LifeRow("U" + unit, entry, Math.min(age, end), failed, 1L + unit % 2, false, 0);
        counts.add(row, false);
        exact.add(
            (failed ? Observation.failed(row.time()) : Observation.suspended(row.time()))
                .enteredAt(entry)
                .of(row.serial()));
        entry = age;
      } while (failed && repaired);
    }
    return counts;
  }
}
