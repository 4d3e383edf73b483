package org.fleetlife.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.DoubleStream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;

/** Seconds that a freshly started application takes, with nothing done beforehand to warm it. */
record FreshRun(
    double home,
    double study,
    double studyAfterRestart,
    double stalePage,
    double stalePageWithBacklog) {
  static final int BACKLOG = 500_000;

  static FreshRun measure(Path folder, int units) throws IOException, SQLException {
    FleetFiles fleet = new FleetFiles("F", units);
    double home;
    double study;
    try (PackagedApp app = new PackagedApp(folder, DepotRun.VARIABLES).awaitReady()) {
      Api api = app.admin();
      Visitor visitor = Visitor.as(api);
      api.post("/imports/units", fleet.unitsCsv()).expect(200);
      api.post("/imports/events", fleet.eventsCsv()).expect(200);
      home = DepotRun.seconds(() -> visitor.open("/").expect(200));
      study = DepotRun.seconds(() -> new TestFleet(api, fleet.type(), 0).fit(api));
    }
    try (PackagedApp app = new PackagedApp(folder, DepotRun.VARIABLES).awaitReady()) {
      Api api = app.admin();
      double restarted = DepotRun.seconds(() -> new TestFleet(api, fleet.type(), 0).fit(api));
      Visitor visitor = Visitor.as(api);
      return new FreshRun(
          home,
          study,
          restarted,
          stalePage(folder, visitor, 10),
          stalePage(folder, visitor, BACKLOG));
    }
  }

  /** The median for the first study's page, after so many more changes. */
  private static double stalePage(Path folder, Visitor visitor, int changes)
      throws IOException, SQLException {
    try (Connection connection = PackagedApp.connect(folder.resolve("data"));
        Statement statement = connection.createStatement()) {
      statement.execute(
          "insert into record_change (type_id, summary, link) select t.id, 'A change', '/' from"
              + " equipment_type t, generate_series(1, "
              + changes
              + ")");
    }
    return DoubleStream.generate(
            () -> DepotRun.seconds(() -> visitor.open("/studies/1").expect(200)))
        .limit(21)
        .sorted()
        .toArray()[10];
  }
}
