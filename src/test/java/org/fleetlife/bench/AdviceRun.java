package org.fleetlife.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;

/** Saved advice from the records of one type, on a freshly started application. */
record AdviceRun(double firstSeconds, double laterSeconds) {
  static AdviceRun measure(Path folder, int units) throws IOException {
    try (PackagedApp app =
        new PackagedApp(Files.createDirectories(folder), DepotRun.VARIABLES).awaitReady()) {
      Api api = app.admin();
      FleetFiles fleet = new FleetFiles("A", units);
      api.post("/imports/units", fleet.unitsCsv()).expect(200);
      api.post("/imports/events", fleet.eventsCsv()).expect(200);
      DoubleSupplier advise =
          () ->
              DepotRun.seconds(
                  () ->
                      assertThat(
                              api.post(
                                      "/studies",
                                      Map.of(
                                          "kind",
                                          "maintenance-advice",
                                          "records",
                                          Map.of("type", fleet.type())))
                                  .expect(201)
                                  .json()
                                  .at("/result/plans"))
                          .isNotEmpty());
      return new AdviceRun(
          advise.getAsDouble(), DoubleStream.generate(advise).limit(3).sorted().toArray()[1]);
    }
  }
}
