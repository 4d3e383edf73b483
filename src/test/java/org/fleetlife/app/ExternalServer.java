package org.fleetlife.app;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.function.Function;
import org.fleetlife.sql.OneTransaction;
import org.fleetlife.sql.SqlFailure;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TempFolders;

/** A PostgreSQL that Fleetlife did not start, as an administrator would provide one. */
final class ExternalServer implements AutoCloseable {
  /** What a setting, a URL or a shell might take for something else. */
  private static final String PASSWORD = "a$b$$c ${HOME}\\$d\\\\e,f&g%41=$";

  private final Path folder = TempFolders.create();
  private final EmbeddedDatabase server = EmbeddedDatabase.start(new DataFolder(folder));

  DatabaseAddress superuser() {
    return server.address();
  }

  /** An empty database, whose owner is no superuser. */
  DatabaseAddress newDatabase() {
    String name = Api.unique("depot").replace('-', '_');
    try (Connection connection = server.address().connect();
        Statement statement = connection.createStatement()) {
      statement.execute("create user " + name + " password '" + PASSWORD + "'");
      statement.execute("create database " + name + " owner " + name);
    } catch (SQLException e) {
      throw new SqlFailure(e);
    }
    return new DatabaseAddress(
        server.address().url().replaceFirst("postgres$", name), name, PASSWORD);
  }

  static Map<String, String> variables(DatabaseAddress address) {
    return Map.of(
        "FLEETLIFE_DB_URL", address.url(),
        "FLEETLIFE_DB_USER", address.user(),
        "FLEETLIFE_DB_PASSWORD", address.password());
  }

  /** Does this in one transaction, and commits. */
  static <T> T in(DatabaseAddress address, Function<OneTransaction, T> work) {
    try (OneTransaction transaction = address.begin()) {
      T result = work.apply(transaction);
      transaction.commit();
      return result;
    } catch (SQLException e) {
      throw new SqlFailure(e);
    }
  }

  @Override
  public void close() {
    server.close();
    TempFolders.delete(folder);
  }
}
