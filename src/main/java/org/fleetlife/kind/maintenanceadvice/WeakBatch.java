package org.fleetlife.kind.maintenanceadvice;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.special.Beta;
import org.fleetlife.kind.examination.Examination;
import org.fleetlife.kind.examination.Stretch;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.model.life.weigh.Draw;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Texts;

/**
 * Names a batch of units whose parts fail far more often, at the same ages and sites, than the
 * rest.
 */
final class WeakBatch {
  private static final double LEAST_RATIO = 2;
  private static final double FALSE_ALARM = 0.01;

  /** One or two bad units do not make a bad batch. */
  private static final int FEWEST_UNITS = 3;

  private static final int DRAWS = 3;

  private final Set<Integer> failedUnits = new HashSet<>();
  private double failures;
  private double expected;

  private WeakBatch() {}

  static Optional<String> inWords(Examination exam, Advice advice) {
    List<Stretch> rows = exam.rows();
    if (rows.stream().allMatch(row -> row.owner().batch() == null)) {
      return Optional.empty();
    }
    Ages ages = advice.belief().ages();
    List<Draw> draws = advice.belief().laws().draws(DRAWS);
    Map<String, WeakBatch> batches = new TreeMap<>();
    WeakBatch all = new WeakBatch();
    ages.rows()
        .forEach(
            row -> {
              Stretch.Owner owner = rows.get(row).owner();
              int group = exam.history().groupOfRow().applyAsInt(row);
              double expected = 0;
              for (Draw draw : draws) {
                expected +=
                    draw.cumulativeHazard(group, ages.time().applyAsDouble(row))
                        - draw.cumulativeHazard(group, ages.entry().applyAsDouble(row));
              }
              all.add(owner, ages.log().failed(row), expected);
              if (owner.batch() != null) {
                batches
                    .computeIfAbsent(owner.batch(), name -> new WeakBatch())
                    .add(owner, ages.log().failed(row), expected);
              }
            });
    return batches.entrySet().stream()
        .filter(batch -> batch.getValue().standsOut(all, batches.size()))
        .max(
            Comparator.comparingDouble(
                batch -> batch.getValue().failures - batch.getValue().atRateOfRest(all)))
        .map(
            batch ->
                "A weak batch is the cause of many failures: the units of batch %s have had %s, where the others would have had about %s. Mending that batch may save more than any interval."
                    .formatted(
                        Texts.quoted(batch.getKey()),
                        Numbers.count((long) batch.getValue().failures),
                        Numbers.format(batch.getValue().atRateOfRest(all), 2)));
  }

  private void add(Stretch.Owner owner, boolean failed, double more) {
    expected += more;
    if (failed) {
      failures++;
      failedUnits.add(owner.unit());
    }
  }

  private double atRateOfRest(WeakBatch all) {
    return expected * (all.failures - failures) / (all.expected - expected);
  }

  /** Given all the failures, its part of them is binomial with its share of those expected. */
  private boolean standsOut(WeakBatch all, int batches) {
    return failedUnits.size() >= FEWEST_UNITS
        && expected > 0
        && expected < all.expected
        && failures >= LEAST_RATIO * atRateOfRest(all)
        && batches
                * Beta.regularizedBeta(
                    expected / all.expected, failures, all.failures - failures + 1)
            < FALSE_ALARM;
  }
}
