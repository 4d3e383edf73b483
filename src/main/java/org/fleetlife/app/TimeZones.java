package org.fleetlife.app;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.TimeZone;
import org.fleetlife.sql.OneTransaction;

/**
 * The depot's time zone is Java's default, and the driver sends its name with every connection.
 * Servers differ in the names that they know: some lack Europe/Kiev, and older ones Europe/Kyiv.
 */
final class TimeZones {
  private static final String INVALID_PARAMETER_VALUE = "22023";

  private TimeZones() {}

  /**
   * If the server refuses the zone's name, the default becomes a name for it that the server knows.
   */
  static Connection connectTo(DatabaseAddress address) throws SQLException {
    try {
      return address.connect();
    } catch (SQLException refused) {
      if (!INVALID_PARAMETER_VALUE.equals(refused.getSQLState())) {
        throw refused;
      }
    }
    TimeZone wanted = TimeZone.getDefault();
    TimeZone chosen = wanted;
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    try (OneTransaction transaction = address.begin()) {
      List<String> known =
          transaction
              .sql()
              .list("select name from pg_timezone_names order by 1", row -> row.getString(1));
      chosen = TimeZone.getTimeZone(sameAs(wanted.toZoneId(), known));
    } finally {
      TimeZone.setDefault(chosen);
    }
    return address.connect();
  }

  private static ZoneId sameAs(ZoneId zone, List<String> known) {
    Set<String> knownToJava = ZoneId.getAvailableZoneIds();
    return known.stream()
        .filter(knownToJava::contains)
        .map(ZoneId::of)
        .filter(other -> other.getRules().equals(zone.getRules()))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandFailure(
                    "The database knows the time zone "
                        + zone
                        + " under no name that this Java knows. Set FLEETLIFE_TIME_ZONE to another"
                        + " zone with the same clock, or update Java."));
  }
}
