package org.fleetlife.kind.storagesupply;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fleetlife.kind.decision.Studies;
import org.fleetlife.report.Report;
import org.fleetlife.report.Tone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StorageSupplyKindTest {
  /**
   * Small lots take the exact sum, and large ones the normal law. The simulation draws a life for
   * every unit.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void simulatedLotsLoseWhatTheStudySays(int size) {
    List<StorageSupplyInput.LotNow> lots =
        List.of(
            new StorageSupplyInput.LotNow("Old", 11.0, 10.0 * size, 9.0),
            new StorageSupplyInput.LotNow("Middle", 6.0, 20.0 * size, null),
            new StorageSupplyInput.LotNow("New", 1.5, 30.0 * size, 0.0));
    StorageSupplyResult result =
        new StorageSupplyKind()
            .run(new StorageSupplyInput(12.0, 3.0, lots, 5.0, 0.9), Studies.ALONE)
            .result();
    Random random = new Random(size);
    int trials = 20_000;
    double[] byYear = new double[6];
    int[] totals = new int[trials];
    for (int trial = 0; trial < trials; trial++) {
      for (StorageSupplyInput.LotNow lot : lots) {
        for (int unit = 0; unit < lot.quantity(); unit++) {
          double life;
          do {
            life = 12 + 3 * random.nextGaussian();
          } while (life <= requireNonNullElse(lot.lastGood(), lot.age()));
          int year = (int) Math.max(0, Math.ceil(life - lot.age()));
          if (year <= 5) {
            byYear[year] += 1.0 / trials;
            totals[trial]++;
          }
        }
      }
    }
    double enough =
        Arrays.stream(totals).filter(lost -> lost <= result.stock()).count() / (double) trials;
    double oneFewer =
        Arrays.stream(totals).filter(lost -> lost < result.stock()).count() / (double) trials;
    System.out.printf(
        "Storage losses: stated %.2f, simulated %.2f; a stock of %d is enough in %.4f, one fewer in"
            + " %.4f%n",
        result.expectedLosses(), Arrays.stream(byYear).sum(), result.stock(), enough, oneFewer);
    for (int year = 0; year <= 5; year++) {
      double stated = year == 0 ? result.failedUnseen() : result.lossesByYear().get(year - 1);
      assertThat(byYear[year]).isCloseTo(stated, within(4 * Math.sqrt(stated / trials)));
    }
    assertThat(enough).isGreaterThan(0.9 - 0.007);
    assertThat(oneFewer).isLessThan(0.9 + 0.007);
  }

  @Test
  void newsOfUnseenFailuresIsNotGreen() {
    List<StorageSupplyInput.LotNow> lots =
        List.of(new StorageSupplyInput.LotNow("Old", 11.0, 10.0, 9.0));
    Report report =
        new StorageSupplyKind()
            .run(new StorageSupplyInput(12.0, 3.0, lots, 5.0, 0.9), Studies.ALONE)
            .report()
            .get();
    assertThat(report.answer()).contains("have already failed");
    assertThat(report.tone()).isEqualTo(Tone.INFO);
  }

  @Test
  void faultyLotsAreNamed() {
    assertThat(
            Studies.faultyFields(
                () ->
                    Studies.run(
                        new StorageSupplyKind(),
                        "{'mean':12,'standardDeviation':3,'lots':[{'age':2},{'age':2,'lastGood':3}]}",
                        Studies.ALONE)))
        .containsExactly("lots[1].lastGood");
  }

  @Test
  void unitsFarPastTheirLifeAreAllLost() {
    assertThat(
            Studies.run(
                    new StorageSupplyKind(),
                    "{'mean':2,'standardDeviation':0.001,'lots':[{'age':900,'quantity':7}]}",
                    Studies.ALONE)
                .result()
                .stock())
        .isEqualTo(7);
  }
}
