package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.report.Numbers;

/**
 * Finds a single unit without which the Weibull shape would lie outside its own bounds. Each unit's
 * pull on the shape is first told from its share of the score, and only the strongest are refitted.
 */
final class Influence {
  private static final int REFITTED = 4;

  /** The one-step shift, as a share of the bounds' half-width, below which no refit is needed. */
  private static final double FAINT = 0.1;

  /** The unit whose rows start at this place. */
  private record Pull(int from, double strength) {}

  private Influence() {}

  static Optional<String> warning(
      List<Observation> rows, Weibull life, Bounds bounds, UsageUnit unit) {
    return strongest(rows, life, bounds).stream()
        .flatMap(pull -> describe(rows, pull.from(), life, bounds, unit).stream())
        .findFirst();
  }

  /**
   * With z = k ln(t/λ) and H = e^z, a row's score for ln k, once the scale is allowed for, is δ(1 +
   * z − m) − [(z − m)H] from entry to time, where m = Σ[zH] / Σ[H].
   */
  private static List<Pull> strongest(List<Observation> rows, Weibull life, Bounds bounds) {
    double[] moment = new double[rows.size()];
    double[] residual = new double[rows.size()];
    BitSet goesOn = new BitSet(rows.size());
    double hazards = 0;
    double moments = 0;
    Observation before = null;
    double endAge = 0;
    double end = 0;
    double atEnd = 0;
    for (int i = 0; i < rows.size(); i++) {
      Observation row = rows.get(i);
      goesOn.set(i, before != null && sameUnit(before, row));
      before = row;
      double time = requireNonNull(row.time());
      double entry = requireNonNullElse(row.entry(), 0.0);
      if (time > 0) {
        // Most rows enter where the one before ended, which spares half of the logarithms.
        double start =
            entry == 0 ? 0 : entry == endAge ? end : life.shape() * Math.log(entry / life.scale());
        double atStart = entry == 0 ? 0 : entry == endAge ? atEnd : Math.exp(start);
        endAge = (time + lastSound(row)) / 2;
        end = life.shape() * Math.log(endAge / life.scale());
        atEnd = Math.exp(end);
        boolean failed = row.status() == Observation.Status.FAILED;
        double count = requireNonNullElse(row.count(), 1.0);
        moment[i] = (failed ? 1 + end : 0) - (end * atEnd - start * atStart);
        residual[i] = (failed ? 1 : 0) - (atEnd - atStart);
        hazards += count * (atEnd - atStart);
        moments += count * (end * atEnd - start * atStart);
      }
    }
    // The half-width of ln k is about 1.6 standard errors, and the shift is the score times their
    // square.
    double perScore = Math.min(10, Math.log(bounds.high() / bounds.low()) / 2) / (1.6 * 1.6);
    List<Pull> pulls = new ArrayList<>();
    for (int from = 0, to = 1; from < rows.size(); from = to++) {
      double score = moment[from] - moments / hazards * residual[from];
      for (; goesOn.get(to); to++) {
        score += moment[to] - moments / hazards * residual[to];
      }
      if (Math.abs(score) * perScore > FAINT) {
        pulls.add(new Pull(from, Math.abs(score)));
      }
    }
    return pulls.stream()
        .sorted(Comparator.comparingDouble(Pull::strength).reversed())
        .limit(REFITTED)
        .toList();
  }

  private static Optional<String> describe(
      List<Observation> rows, int place, Weibull life, Bounds bounds, UsageUnit unit) {
    Observation own = rows.get(place);
    long count = requireNonNullElse(own.count(), 1.0).longValue();
    LifeData.Builder others = LifeData.builder(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      Observation row = rows.get(i);
      if (i != place && !sameUnit(own, row)) {
        Observations.add(others, row);
      }
    }
    if (count > 1) {
      Observations.add(others, own.times(count - 1));
    }
    double shape;
    try {
      shape = ((Weibull) LifeFit.of(others.build(), Family.WEIBULL).distribution()).shape();
    } catch (Refusal noEstimate) {
      return Optional.empty();
    }
    if (shape >= bounds.low() && shape <= bounds.high()) {
      return Optional.empty();
    }
    String name =
        isNamed(own)
            ? own.serial()
            : "the one at " + Numbers.entered(own.time()) + " " + unit.symbol();
    return Optional.of(
        "A single unit, %s, moves the shape beyond its bounds: it is %s with this unit, and %s without. Check that unit's records before relying on the fit."
            .formatted(name, Numbers.format(life.shape(), 3), Numbers.format(shape, 3)));
  }

  private static double lastSound(Observation row) {
    Double lastGood = row.status() == Observation.Status.FAILED ? row.lastGood() : null;
    return lastGood == null ? requireNonNull(row.time()) : lastGood;
  }

  /** A serial on a row that stands for several units names a batch. */
  private static boolean isNamed(Observation row) {
    return row.serial() != null && requireNonNullElse(row.count(), 1.0) == 1;
  }

  private static boolean sameUnit(Observation one, Observation other) {
    return isNamed(one) && isNamed(other) && Objects.equals(one.serial(), other.serial());
  }
}
