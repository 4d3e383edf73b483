package org.fleetlife.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** Fleet reviews through the API. */
public final class FleetReviews {
  private FleetReviews() {}

  /** Reviews one type, and waits until that is done. */
  public static JsonNode run(Api api, String type) {
    String path =
        "/fleet-reviews/"
            + api.post("/fleet-reviews", Map.of("type", type)).expect(202).json().get("id");
    for (int i = 0; i < 600 && api.get(path).json().get("status").asText().equals("running"); i++) {
      LockSupport.parkNanos(100_000_000);
    }
    JsonNode review = api.get(path).json();
    assertThat(review.get("status").asText()).isEqualTo("done");
    return review;
  }
}
