package org.fleetlife.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.TestFleet;

/** A fleet review of a million events in 20 types of 10 components, beside paced pages. */
record ReviewRun(double seconds, int rows, int advised, Crowd.Times paced) {
  private static final int TYPES = 20;
  private static final int UNITS_PER_TYPE = 2500;
  private static final List<String> COMPONENTS =
      IntStream.rangeClosed(1, 10).mapToObj(i -> "Part " + i).toList();

  static ReviewRun measure(Path folder) {
    try (PackagedApp app = new PackagedApp(folder, DepotRun.VARIABLES).awaitReady()) {
      Api api = app.admin();
      List<FleetFiles> types =
          IntStream.range(0, TYPES)
              .mapToObj(
                  i -> new FleetFiles("T" + i, UNITS_PER_TYPE + 2 * i - (TYPES - 1), COMPONENTS))
              .toList();
      for (FleetFiles type : types) {
        api.post("/imports/units", type.unitsCsv()).expect(200);
        api.post("/imports/events", type.eventsCsv()).expect(200);
      }
      // The log has no planned renewal of a component, so that cost is stated.
      api.get("/types")
          .json()
          .get("items")
          .forEach(
              type ->
                  COMPONENTS.forEach(
                      part ->
                          api.put(
                                  "/types/"
                                      + type.get("id")
                                      + "/costs?component="
                                      + part.replace(' ', '+'),
                                  Map.of("plannedCost", 200))
                              .expect(200)));
      Crowd crowd =
          new Crowd(api, types.get(0), new TestFleet(api, types.get(0).type(), 0).fit(api));
      crowd.run(Duration.ofSeconds(20), 0);
      CompletableFuture<Crowd.Times> paced =
          CompletableFuture.supplyAsync(() -> crowd.run(Duration.ofSeconds(20), 500));
      long start = System.nanoTime();
      JsonNode review = review(api);
      double seconds = (System.nanoTime() - start) / 1e9;
      // Every page is timed during a review, however short one is.
      while (!paced.isDone()) {
        review(api);
      }
      assertThat(app.output()).doesNotContain("OutOfMemoryError", "ERROR");
      return new ReviewRun(
          seconds,
          review.get("items").size(),
          (int)
              review
                  .get("items")
                  .valueStream()
                  .filter(item -> !item.get("action").isNull())
                  .count(),
          paced.join());
    }
  }

  private static JsonNode review(Api api) {
    String path = "/fleet-reviews/" + api.post("/fleet-reviews", "{}").expect(202).json().get("id");
    JsonNode review = api.get(path).json();
    while (review.get("status").asText().equals("running")) {
      LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      review = api.get(path).json();
    }
    assertThat(review.get("status").asText()).isEqualTo("done");
    return review;
  }
}
