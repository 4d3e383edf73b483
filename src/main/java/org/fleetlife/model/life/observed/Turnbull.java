package org.fleetlife.model.life.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Tally;

/**
 * Turnbull's self-consistent estimate, by EM on the hazards so that late entry needs no unseen
 * units. Each round shares every failure among the cells of its interval, then divides each cell's
 * failures by the number at risk there.
 */
final class Turnbull {
  private static final int MOST_CELLS = 400;
  private static final int MOST_ROUNDS = 5000;
  private static final int WORK = 20_000_000;
  private static final double SETTLED = 1e-10;
  private static final double BELOW_ONE = 1 - 1e-12;

  /** Failures that lie somewhere in the cells from the first to the last. */
  private record Span(int first, int last, double count) {}

  /** Cell j holds the ages above ends[j − 1], up to ends[j]. */
  private final double[] ends;

  private final double[] joining;
  private final List<Span> spans = new ArrayList<>();

  Turnbull(LifeData data) {
    ends = cellEnds(data);
    int cells = ends.length;
    joining = new double[cells + 1];
    double[][] failures = new double[cells][cells];
    for (int row = 0; row < data.size(); row++) {
      int entered = cellAfter(data.entry(row));
      if (data.failed(row)) {
        int last = cellAfter(Math.nextDown(data.time(row)));
        failures[Math.min(last, cellAfter(data.lastGood(row)))][last] += data.count(row);
        entered = Math.min(entered, last);
      } else {
        joining[cellAfter(data.time(row))] -= data.count(row);
      }
      joining[entered] += data.count(row);
    }
    for (int first = 0; first < cells; first++) {
      for (int last = first; last < cells; last++) {
        if (failures[first][last] > 0) {
          spans.add(new Span(first, last, failures[first][last]));
        }
      }
    }
  }

  ObservedSurvival estimate() {
    double[] hazards = new double[ends.length];
    Arrays.setAll(hazards, cell -> 1.0 / (ends.length + 1 - cell));
    int rounds = Math.min(MOST_ROUNDS, WORK / spans.size());
    double change = 1;
    for (int round = 0; round < rounds && change > SETTLED; round++) {
      change = improve(hazards);
    }
    int[] steps = IntStream.range(0, ends.length).filter(cell -> hazards[cell] > 1e-9).toArray();
    return new ObservedSurvival(
        "Turnbull",
        Arrays.stream(steps).mapToDouble(cell -> ends[cell]).toArray(),
        Arrays.stream(steps)
            .mapToDouble(cell -> hazards[cell] < BELOW_ONE ? hazards[cell] : 1)
            .toArray());
  }

  /** One round, in place. Gives the largest change of a hazard. */
  private double improve(double[] hazards) {
    int cells = ends.length;
    double[] reaching = new double[cells + 1];
    reaching[0] = 1;
    for (int cell = 0; cell < cells; cell++) {
      reaching[cell + 1] = reaching[cell] * (1 - hazards[cell]);
    }
    double[] weightChange = new double[cells + 1];
    for (Span span : spans) {
      double chance = reaching[span.first()] - reaching[span.last() + 1];
      if (chance > 1e-280) {
        weightChange[span.first()] += span.count() / chance;
        weightChange[span.last() + 1] -= span.count() / chance;
      }
    }
    double weight = 0;
    double atRisk = 0;
    double change = 0;
    for (int cell = 0; cell < cells; cell++) {
      weight += weightChange[cell];
      atRisk += joining[cell];
      double failures = Math.max(0, weight * reaching[cell] * hazards[cell]);
      double hazard = atRisk > 1e-9 ? Math.min(BELOW_ONE, failures / atRisk) : 0;
      change = Math.max(change, Math.abs(hazard - hazards[cell]));
      hazards[cell] = hazard;
      atRisk -= failures;
    }
    return change;
  }

  private int cellAfter(double age) {
    int found = Arrays.binarySearch(ends, age);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Probability can lie only just before a failure's time or an entry. Many such are thinned. */
  private static double[] cellEnds(LifeData data) {
    int rows = data.size();
    Tally ages =
        Tally.of(
            2 * rows,
            i -> i < rows ? data.failed(i) : data.entry(i - rows) > 0,
            i -> i < rows ? data.time(i) : data.entry(i - rows),
            i -> 1);
    int cells = Math.min(MOST_CELLS, ages.size());
    return IntStream.rangeClosed(1, cells)
        .mapToDouble(cell -> ages.age((int) ((long) cell * ages.size() / cells) - 1))
        .toArray();
  }
}
