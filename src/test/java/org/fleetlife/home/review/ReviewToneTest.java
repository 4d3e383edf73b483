package org.fleetlife.home.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.fleetlife.report.Tone;
import org.junit.jupiter.api.Test;

class ReviewToneTest {
  @Test
  void aSavingIsGreenOnlyUntilTheRecordsChange() {
    assertThat(review(false).tone()).isEqualTo(Tone.GOOD);
    assertThat(review(true).tone()).isEqualTo(Tone.INFO);
  }

  private static FleetReview review(boolean outdated) {
    return new FleetReview(
        1, FleetReview.Progress.DONE, "admin", Instant.EPOCH, null, 0, 900, outdated, List.of());
  }
}
