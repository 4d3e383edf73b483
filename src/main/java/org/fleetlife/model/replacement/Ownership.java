package org.fleetlife.model.replacement;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;

/**
 * What it costs to own a unit, apart from its upkeep.
 *
 * @param discount the yearly rate i, so that money a year ahead is worth v = 1/(1 + i)
 * @param resale what a unit sells for after so many years; the price itself after none
 */
@API(status = INTERNAL)
public record Ownership(double price, double discount, IntToDoubleFunction resale) {
  /** A unit that loses the same share of its value each year. */
  public static Ownership losing(double price, double discount, double yearlyLoss) {
    return new Ownership(price, discount, age -> price * Math.pow(1 - yearlyLoss, age));
  }

  /** From the value after each year. The last holds from then on. */
  public static Ownership listed(double price, double discount, double[] values) {
    return new Ownership(
        price, discount, age -> age == 0 ? price : values[Math.min(age, values.length) - 1]);
  }

  public double resaleAt(int age) {
    return resale.applyAsDouble(age);
  }

  /** What 1 is worth today if it is paid so many years ahead. */
  double presentValue(int years) {
    return Math.pow(1 + discount, -years);
  }
}
