package org.fleetlife.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** Fleet reviews through the API. */
public final class FleetReviews {
  private FleetReviews() {}

  /** Reviews one type, and waits until that is done. */
  public static JsonNode run(Api api, String type) {
    return run(api, Map.of("type", type));
  }

  public static JsonNode run(Api api, Map<String, String> scope) {
    String path =
        "/fleet-reviews/" + api.post("/fleet-reviews", scope).expect(202).json().get("id");
    for (int i = 0; i < 600 && api.get(path).json().get("status").asText().equals("running"); i++) {
      LockSupport.parkNanos(100_000_000);
    }
    JsonNode review = api.get(path).json();
    assertThat(review.get("status").asText()).isEqualTo("done");
    return review;
  }

  /**
   * Twelve units fail twice a year for two years, but the first every month. They count hours, and
   * have no reading.
   */
  public static void importWithBadUnit(Api api, String type) {
    StringBuilder log = new StringBuilder("serial,type,date,event,cost,notes\n");
    for (int unit = 0; unit < 12; unit++) {
      for (int month = unit % 6; month < 24; month += unit == 0 ? 1 : 6) {
        log.append(
            "%s-%d,%s,%s,failure,100,%s\n"
                .formatted(
                    type,
                    unit,
                    type,
                    LocalDate.of(2021, 1, 15).plusMonths(month),
                    unit == 0 ? "printer jammed" : "screen dark"));
      }
    }
    api.post("/imports/events", log.toString()).expect(200);
  }
}
