package org.fleetlife.kind.storageregression;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.fleetlife.storage.FailureCause;
import org.fleetlife.storage.InspectionOutcome;
import org.fleetlife.storage.Ledger;
import org.junit.jupiter.api.Test;

class SiteSharesTest {
  private static final LocalDate PLACED = LocalDate.of(2000, 3, 1);

  private static Ledger.Entry failed(int months, int count, FailureCause cause) {
    return new Ledger.Entry(PLACED.plusMonths(months), InspectionOutcome.FAILED, count, cause);
  }

  @Test
  void poolsLotsIntoTheKaplanMeierShareOfEachYear() {
    // Year 1: 4 of 40 fail, and 6 are lost otherwise. Year 2: 3 of the 12 still watched fail.
    Ledger first =
        new Ledger(
            PLACED,
            20,
            List.of(
                failed(12, 2, FailureCause.AGEING),
                failed(12, 6, FailureCause.OTHER),
                failed(24, 3, FailureCause.CORROSION)));
    Ledger second =
        new Ledger(
            PLACED,
            20,
            List.of(failed(3, 1, FailureCause.AGEING), failed(12, 1, FailureCause.AGEING)));

    assertThat(SiteShares.of(List.of(first, second)))
        .containsExactly(new SiteShares.Share(1, 0.9), new SiteShares.Share(2, 0.675));
  }

  @Test
  void aLotThatMissedAYearDoesNotCountAsSoundInIt() {
    Ledger yearly =
        new Ledger(
            PLACED,
            10,
            List.of(failed(12, 2, FailureCause.AGEING), failed(24, 2, FailureCause.AGEING)));
    Ledger once = new Ledger(PLACED, 100, List.of(failed(24, 40, FailureCause.AGEING)));

    assertThat(SiteShares.of(List.of(yearly, once)))
        .containsExactly(new SiteShares.Share(1, 0.8), new SiteShares.Share(2, 0.6));
  }

  @Test
  void aRowStandsAtTheAgeOfItsInspections() {
    Ledger late =
        new Ledger(
            PLACED,
            10,
            List.of(
                new Ledger.Entry(
                    PLACED.plusYears(1).plusDays(146), InspectionOutcome.SOUND, 0, null)));

    assertThat(SiteShares.of(List.of(late))).containsExactly(new SiteShares.Share(1.4, 1));
  }
}
