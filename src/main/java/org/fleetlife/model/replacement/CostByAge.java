package org.fleetlife.model.replacement;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * What it costs a year to keep every unit for n years and then buy another: E(n) = (A + Σ cₖ·vᵏ −
 * Sₙ·vⁿ) / Σ vᵏ, with k from 1 to n and every payment at its year's end.
 */
@API(status = INTERNAL)
public final class CostByAge {
  /** Costs that differ by less than this share are equal but for rounding. */
  private static final double ROUNDING = 1e-12;

  private final Ownership ownership;
  private final double[] upkeep;
  private final double[] capital;
  private final double[] total;
  private final int best;

  /** From the upkeep in each year of age, the first year first. */
  public CostByAge(Ownership ownership, double[] upkeep) {
    this.ownership = ownership;
    this.upkeep = upkeep.clone();
    capital = new double[upkeep.length];
    total = new double[upkeep.length];
    double annuity = 0;
    double spent = 0;
    int least = 0;
    for (int i = 0; i < upkeep.length; i++) {
      double worth = ownership.presentValue(i + 1);
      annuity += worth;
      spent += upkeep[i] * worth;
      capital[i] = (ownership.price() - ownership.resaleAt(i + 1) * worth) / annuity;
      total[i] = capital[i] + spent / annuity;
      // Of two ages that cost the same, the later spares a purchase.
      least = total[i] <= total[least] + ROUNDING * Math.abs(total[least]) ? i : least;
    }
    best = least + 1;
  }

  /**
   * What to do with one unit.
   *
   * @param years how long to keep it; 0 means to replace it now
   * @param gain of keeping it so long over replacing it now, and so the most that a repair may cost
   */
  public record Keeping(int years, double gain) {}

  public Ownership ownership() {
    return ownership;
  }

  public int lastAge() {
    return total.length;
  }

  /** The age of least cost, which may be the last. */
  public int bestAge() {
    return best;
  }

  /** Whether the cost rises again before the last age. */
  public boolean turns() {
    return best < lastAge();
  }

  /** E(n). */
  public double annual(int age) {
    return total[age - 1];
  }

  /** The part of E(n) that pays for the unit itself. */
  public double capital(int age) {
    return capital[age - 1];
  }

  /** The upkeep in one year of age. That of the last age holds from then on. */
  public double upkeepIn(int age) {
    return upkeep[Math.min(age, lastAge()) - 1];
  }

  /** The first and the last of the ages around the best that cost at most this share more. */
  public List<Integer> window(double tolerance) {
    double most = annual(best) + tolerance * Math.abs(annual(best));
    int low = best;
    while (low > 1 && annual(low - 1) <= most) {
      low--;
    }
    int high = best;
    while (high < lastAge() && annual(high + 1) <= most) {
      high++;
    }
    return List.of(low, high);
  }

  /**
   * The m with the greatest G(m) = Σ (E* − r·cₐ₊ⱼ)·vʲ − Sₐ + Sₐ₊ₘ·vᵐ, for a unit of age a whose
   * upkeep is r times the usual. It looks as many years ahead as there are ages known: upkeep that
   * is merely repeated could make it pay to keep a unit for ever.
   */
  public Keeping keep(int age, double ratio) {
    Keeping most = new Keeping(0, 0);
    double gain = 0;
    for (int years = 1; years <= lastAge(); years++) {
      gain += ownership.presentValue(years - 1) * gainOfAYear(age + years - 1, ratio);
      most = gain > most.gain() ? new Keeping(years, gain) : most;
    }
    return most;
  }

  /** G(1): what one more year gains. It is negative where waiting loses money. */
  public double gainOfAYear(int age, double ratio) {
    return (annual(best) - ratio * upkeepIn(age + 1) + ownership.resaleAt(age + 1))
            * ownership.presentValue(1)
        - ownership.resaleAt(age);
  }
}
