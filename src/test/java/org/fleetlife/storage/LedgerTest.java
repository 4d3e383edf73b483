package org.fleetlife.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.storage.FailureCause.AGEING;
import static org.fleetlife.storage.FailureCause.OTHER;
import static org.fleetlife.storage.InspectionOutcome.FAILED;
import static org.fleetlife.storage.InspectionOutcome.SOUND;
import static org.fleetlife.storage.InspectionOutcome.TAKEN_OUT;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final LocalDate PLACED = LocalDate.of(2000, 3, 1);

  private static Ledger.Entry entry(
      int year, InspectionOutcome outcome, int count, FailureCause cause) {
    return new Ledger.Entry(PLACED.plusYears(year), outcome, count, cause);
  }

  private static Ledger ledger(int quantity, Ledger.Entry... entries) {
    return new Ledger(PLACED, quantity, List.of(entries));
  }

  @Test
  void anAnniversaryIsAWholeNumberOfYears() {
    assertThat(Ledger.years(PLACED, PLACED.plusYears(10))).isEqualTo(10);
    assertThat(Ledger.years(PLACED, PLACED.plusYears(1).plusDays(73))).isEqualTo(1.2);
    assertThat(Ledger.years(LocalDate.of(2020, 2, 29), LocalDate.of(2021, 2, 28))).isEqualTo(1);
  }

  @Test
  void everyUnitHasOneFateWhateverTheOrderOfEntry() {
    Ledger ledger =
        ledger(
            20,
            entry(8, TAKEN_OUT, 4, null),
            entry(8, FAILED, 2, AGEING),
            entry(14, TAKEN_OUT, 5, null),
            entry(4, SOUND, 0, null),
            entry(8, FAILED, 1, OTHER),
            entry(12, FAILED, 3, AGEING));

    assertThat(ledger.fault()).isEmpty();
    assertThat(ledger.fates())
        .containsExactly(
            new Ledger.Fate(4, 8, 2, AGEING),
            new Ledger.Fate(4, 8, 1, OTHER),
            new Ledger.Fate(8, 8, 4, null),
            new Ledger.Fate(8, 12, 3, AGEING),
            new Ledger.Fate(12, 12, 5, null),
            new Ledger.Fate(12, 12, 5, null));
    assertThat(ledger.until(PLACED.plusYears(8)).remaining()).isEqualTo(13);
  }

  @Test
  void findsHistoriesThatCannotHaveHappened() {
    assertThat(ledger(2, entry(-1, SOUND, 0, null)).fault().orElseThrow().message())
        .contains("before the lot was placed");
    assertThat(ledger(2, entry(1, FAILED, 3, AGEING)).fault().orElseThrow().message())
        .contains("only 2 units");
    assertThat(
            ledger(1, entry(2, SOUND, 0, null), entry(1, TAKEN_OUT, 1, null))
                .fault()
                .orElseThrow()
                .message())
        .contains("No unit would be left");
    assertThat(ledger(1, entry(1, TAKEN_OUT, 1, null), entry(1, SOUND, 0, null)).fault()).isEmpty();
  }
}
