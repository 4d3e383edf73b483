package org.fleetlife.model.replacement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CostByAgeTest {
  /** So far ahead, money at 4% or more is worth less than one part in 10¹³. */
  private static final int HORIZON = 800;

  /** The search pays each year's bills in turn, and knows neither E nor G. */
  private record Ledger(double price, double discount, double loss, double[] upkeep) {
    /** Keeps the unit so many years, and each of its successors for the life. */
    double outlay(int age, double ratio, int kept, int life) {
      double total = 0;
      double worth = 1;
      int unitAge = age;
      double factor = ratio;
      for (int year = 0; year < HORIZON; year++) {
        if (year >= kept && (year - kept) % life == 0) {
          total += worth * (price - price * Math.pow(1 - loss, unitAge));
          unitAge = 0;
          factor = 1;
        }
        worth /= 1 + discount;
        total += worth * factor * upkeep[Math.min(unitAge++, upkeep.length - 1)];
      }
      return total;
    }

    double cheapest(int age, double ratio, int kept) {
      return IntStream.rangeClosed(1, upkeep.length)
          .mapToDouble(life -> outlay(age, ratio, kept, life))
          .min()
          .orElseThrow();
    }
  }

  @Test
  void theRepairLimitAgreesWithASearchOverEveryYearOfReplacement() {
    Random random = new Random(26);
    int worthKeeping = 0;
    for (int trial = 0; trial < 300; trial++) {
      double growth = 1.1 + 0.3 * random.nextDouble();
      double[] upkeep =
          IntStream.range(0, 10 + random.nextInt(10))
              .mapToDouble(age -> 3000 * Math.pow(growth, age) * (0.7 + 0.6 * random.nextDouble()))
              .toArray();
      Ledger ledger =
          new Ledger(
              3e4 + 1e5 * random.nextDouble(),
              0.04 + 0.1 * random.nextDouble(),
              0.1 + 0.9 * random.nextDouble(),
              upkeep);
      int age = 1 + random.nextInt(trial % 3 == 0 ? 25 : 8);
      double ratio = trial % 2 == 0 ? 1 : 1 + 2 * random.nextDouble();
      List<Double> outlays =
          IntStream.rangeClosed(0, upkeep.length)
              .mapToObj(kept -> ledger.cheapest(age, ratio, kept))
              .toList();
      double least = Collections.min(outlays);

      CostByAge.Keeping keeping =
          new CostByAge(Ownership.losing(ledger.price(), ledger.discount(), ledger.loss()), upkeep)
              .keep(age, ratio);
      assertThat(keeping.years()).isEqualTo(outlays.indexOf(least));
      assertThat(keeping.gain()).isCloseTo(outlays.get(0) - least, within(1e-5));
      worthKeeping += keeping.years() > 0 ? 1 : 0;
    }
    assertThat(worthKeeping).isBetween(100, 250);
  }

  /** The life is 3 years at 633.3 a year, and the unit cannot be sold. */
  @Test
  void underABudgetThoseThatLoseMostByWaitingGoFirst() {
    CostByAge costs =
        new CostByAge(Ownership.losing(1000, 0, 1), new double[] {100, 300, 500, 700, 900});
    List<Purchases.Held> fleet =
        List.of(new Purchases.Held(3, 1), new Purchases.Held(4, 1), new Purchases.Held(2, 3));

    assertThat(Purchases.plan(costs, fleet, 3, Long.MAX_VALUE))
        .hasSize(3)
        .allMatch(turn -> turn.replaced() && turn.year() == 0);
    List<Purchases.Turn> turns = Purchases.plan(costs, fleet, 4, 1);
    assertThat(turns)
        .filteredOn(Purchases.Turn::replaced)
        .extracting(Purchases.Turn::year, Purchases.Turn::unit, Purchases.Turn::successor)
        .containsExactly(
            tuple(0, 2, false), tuple(1, 0, false), tuple(2, 1, false), tuple(3, 2, true));
    assertThat(turns.get(1).loss()).isCloseTo(900 - 1900 / 3.0, within(1e-9));
  }
}
