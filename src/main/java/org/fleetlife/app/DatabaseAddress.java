package org.fleetlife.app;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;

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
    return new org.postgresql.Driver().connect(url, properties);
  }

  void checkReachable() {
    if (!new org.postgresql.Driver().acceptsURL(url)) {
      throw new CommandFailure(
          "FLEETLIFE_DB_URL must look like jdbc:postgresql://host:5432/database.");
    }
    try {
      connect().close();
    } catch (SQLException e) {
      throw new CommandFailure(
          "Cannot reach the database at "
              + this
              + ". Check FLEETLIFE_DB_URL, FLEETLIFE_DB_USER and FLEETLIFE_DB_PASSWORD.",
          e);
    }
  }

  /** The Quarkus settings for this database, escaped so that "${" in a value stays text. */
  Map<String, String> quarkusProperties() {
    return Map.of(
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
    return value.replace("$", "\\$");
  }
}
