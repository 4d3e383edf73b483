package org.fleetlife.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.TestFleet;

/** What the packaged application takes at one size of fleet, in a 512 MB heap, once it is warm. */
record DepotRun(
    double copySeconds,
    double importSeconds,
    double againSeconds,
    double firstStudySeconds,
    double studySeconds,
    double rereadSeconds,
    double survregSeconds,
    Crowd.Times paced,
    Crowd.Times flatOut,
    Crowd.Times besideStudies) {
  private static final Duration LOAD = Duration.ofSeconds(20);
  private static final int PAUSE_MILLIS = 500;

  /** The last option wins, and gives back the optimising compiler that tests do without. */
  static final Map<String, String> VARIABLES =
      Map.of(
          "FLEETLIFE_ADMIN_PASSWORD",
          Api.PASSWORD,
          "_JAVA_OPTIONS",
          "-XX:TieredStopAtLevel=4 " + System.getProperty("benchmark.jvm", ""));

  static DepotRun measure(Path folder, int units) throws IOException, SQLException {
    Files.createDirectories(folder);

    try (PackagedApp app = new PackagedApp(folder, VARIABLES).awaitReady()) {
      Api api = app.admin();
      FleetFiles warmUp = new FleetFiles("W", 2500);
      api.post("/imports/units", warmUp.unitsCsv()).expect(200);
      api.post("/imports/events", warmUp.eventsCsv()).expect(200);
      IntStream.range(0, 3).forEach(i -> fit(api, warmUp));

      FleetFiles fleet = new FleetFiles("G", units);
      api.post("/imports/units", fleet.unitsCsv()).expect(200);
      double copy = BareCopy.seconds(folder.resolve("data"), fleet);
      byte[] events = fleet.eventsCsv();
      double imported = send(api, events, "created", units);
      double first = seconds(() -> fit(api, fleet));
      double study =
          medianFit(
              api,
              fleet,
              i ->
                  api.post(
                          "/events",
                          Map.of(
                              "serial",
                              fleet.serial(i),
                              "date",
                              Dates.today(),
                              "kind",
                              "reading",
                              "meter",
                              12_000))
                      .id());
      // A new type is a change that names no unit, so no event is taken from memory after it.
      double reread = medianFit(api, fleet, i -> TestFleet.of(api, "hours"));

      // Timed here, as the machine's speed can change by half within a run.
      double peer = Survreg.seconds(units * FleetFiles.EVENTS_PER_UNIT, folder);

      double again = send(api, events, "unchanged", units);
      long fit = fit(api, fleet);
      approveAnOverhaul(api, fit);
      addTwoSchedules(api, fleet);
      Crowd crowd = new Crowd(api, fleet, fit);
      crowd.run(LOAD.multipliedBy(2), 0);
      Crowd.Times flatOut = crowd.run(LOAD, 0);
      Crowd.Times paced = crowd.run(LOAD, PAUSE_MILLIS);
      CompletableFuture<Crowd.Times> beside =
          CompletableFuture.supplyAsync(() -> crowd.run(LOAD, PAUSE_MILLIS));
      while (!beside.isDone()) {
        fit(api, fleet);
      }
      assertThat(app.output()).doesNotContain("OutOfMemoryError");
      return new DepotRun(
          copy, imported, again, first, study, reread, peer, paced, flatOut, beside.join());
    }
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The seconds that an import takes, in which every row must count as this. */
  private static double send(Api api, byte[] events, String count, int units) {
    return seconds(
        () ->
            assertThat(api.post("/imports/events", events).expect(200).json().get(count).asInt())
                .isEqualTo(units * FleetFiles.EVENTS_PER_UNIT));
  }

  /** Of three, each after a change to the records. */
  private static double medianFit(Api api, FleetFiles fleet, IntConsumer change) {
    return IntStream.range(0, 3)
        .mapToDouble(
            i -> {
              change.accept(i);
              return seconds(() -> fit(api, fleet));
            })
        .sorted()
        .toArray()[1];
  }

  private static long fit(Api api, FleetFiles fleet) {
    return new TestFleet(api, fleet.type(), 0).fit(api);
  }

  /** An approved interval puts every unit on the due list and the home page. */
  private static void approveAnOverhaul(Api api, long fit) {
    long study =
        api.post(
                "/studies",
                Map.of(
                    "kind", "overhaul-interval", "from", fit, "input", Map.of("tolerance", 0.05)))
            .id();
    api.post("/studies/" + study + "/submit", "{}").expect(200);
    api.newUser("manager").post("/studies/" + study + "/approve", "{}").expect(200);
  }

  /**
   * With the overhaul, these give every unit three jobs. Most of the last one's are still to come,
   * which costs a search most.
   */
  private static void addTwoSchedules(Api api, FleetFiles fleet) {
    api.post(
            "/schedules",
            Map.of(
                "type",
                fleet.type(),
                "name",
                "Oil change",
                "everyUsage",
                250,
                "everyDays",
                90,
                "startsOn",
                Dates.today().minusDays(60)))
        .id();
    api.post(
            "/schedules",
            Map.of(
                "type",
                fleet.type(),
                "name",
                "Survey",
                "everyDays",
                365,
                "startsOn",
                Dates.today()))
        .id();
    JsonNode counts =
        api.get("/due?size=1&within=all&type=" + fleet.type()).expect(200).json().get("counts");
    assertThat(counts.valueStream().mapToInt(JsonNode::asInt).sum()).isEqualTo(3 * fleet.units());
  }
}
