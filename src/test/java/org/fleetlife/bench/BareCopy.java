package org.fleetlife.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.fleetlife.testing.PackagedApp;
import org.postgresql.PGConnection;

/**
 * The time of one COPY of a fleet's events into the application's own table, which is then emptied.
 */
final class BareCopy {
  private BareCopy() {}

  static double seconds(Path dataFolder, FleetFiles fleet) throws IOException, SQLException {
    try (Connection database = PackagedApp.connect(dataFolder);
        Statement sql = database.createStatement()) {
      Map<String, Long> units = new HashMap<>();
      for (ResultSet rows = sql.executeQuery("select serial, id from unit"); rows.next(); ) {
        units.put(rows.getString(1), rows.getLong(2));
      }
      ResultSet component = sql.executeQuery("select min(id) from component");
      component.next();
      byte[] csv = fleet.copyCsv(units, component.getLong(1));
      sql.execute("truncate event cascade; checkpoint");
      long start = System.nanoTime();
      long copied =
          database
              .unwrap(PGConnection.class)
              .getCopyAPI()
              .copyIn(
                  "copy event (unit_id, date, kind, meter, downtime_hours, cost, component_id) from"
                      + " stdin (format csv)",
                  new ByteArrayInputStream(csv));
      double seconds = (System.nanoTime() - start) / 1e9;
      assertThat(copied).isEqualTo((long) fleet.units() * FleetFiles.EVENTS_PER_UNIT);
      sql.execute("truncate event cascade; checkpoint");
      return seconds;
    }
  }
}
