package org.fleetlife.app;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import org.fleetlife.app.backup.Restore;
import org.fleetlife.sql.OneTransaction;
import org.postgresql.Driver;

/** Where a PostgreSQL database is, and how to sign in to it. User and password may be empty. */
record DatabaseAddress(String url, String user, String password) {

  Connection connect() throws SQLException {
    Properties properties = new Properties();
    if (!user.isEmpty()) {
      properties.setProperty("user", user);
    }
    if (!password.isEmpty()) {
      properties.setProperty("password", password);
    }
    properties.setProperty("loginTimeout", "10");
    properties.setProperty("ApplicationName", Restore.APPLICATION_NAME);
    return new Driver().connect(url, properties);
  }

  OneTransaction begin() throws SQLException {
    return new OneTransaction(connect());
  }

  void checkReachable() {
    if (url.matches("[^?]*@.*") || !new Driver().acceptsURL(url)) {
      throw new CommandFailure(
          "FLEETLIFE_DB_URL must look like jdbc:postgresql://host:5432/database, with the user and"
              + " the password in FLEETLIFE_DB_USER and FLEETLIFE_DB_PASSWORD.");
    }
    try {
      TimeZones.connectTo(this).close();
    } catch (SQLException e) {
      throw new CommandFailure(
          "Cannot reach the database at "
              + this
              + ". Check FLEETLIFE_DB_URL, FLEETLIFE_DB_USER and FLEETLIFE_DB_PASSWORD.",
          e);
    }
  }

  /**
   * The Quarkus settings for this database. In a setting, "$" and a backslash before it have
   * meanings, so both are given as references to settings that hold just that character.
   */
  Map<String, String> quarkusProperties() {
    return Map.of(
        "fleetlife.text.dollar", "$",
        "fleetlife.text.backslash", "\\",
        "quarkus.datasource.jdbc.url", literal(url),
        "quarkus.datasource.username", literal(user),
        "quarkus.datasource.password", literal(password));
  }

  /** Leaves out the URL's parameters, which may hold a password. */
  @Override
  public String toString() {
    return url.replaceFirst("\\?.*", "");
  }

  private static String literal(String value) {
    return value
        .replace("$", "${fleetlife.text.dollar}")
        .replace("\\", "${fleetlife.text.backslash}");
  }
}
