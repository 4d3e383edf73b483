package org.fleetlife.sql;

import java.util.Arrays;
import java.util.Optional;
import org.fleetlife.model.Refusal;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The schema's migrations, run by Flyway inside the caller's transaction. */
public final class Migrations {
  /** Flyway's own table. */
  public static final String HISTORY = "flyway_schema_history";

  /** Held by whoever changes the schema. */
  public static final String LOCK = "migrations";

  private final OneTransaction transaction;

  public Migrations(OneTransaction transaction) {
    this.transaction = transaction;
  }

  /** The version of the database's schema; empty where Fleetlife has never run. */
  public Optional<String> current() {
    Sql sql = transaction.sql();
    if (sql.number(
            "select count(*) from pg_tables where schemaname = current_schema() and tablename = ?",
            HISTORY)
        == 0) {
      return Optional.empty();
    }
    return sql.first(
        "select version from "
            + HISTORY
            + " where success and version is not null order by installed_rank desc limit 1",
        row -> row.getString(1));
  }

  public String requireCurrent() {
    return current().orElseThrow(() -> new Refusal("Fleetlife has never run on this database."));
  }

  /** Whether this version of Fleetlife has that migration. */
  public boolean knows(String version) {
    return Arrays.stream(configuration().load().info().all())
        .filter(each -> each.getState().isResolved())
        .anyMatch(each -> version.equals(String.valueOf(each.getVersion())));
  }

  /** Refuses a database that a later version has migrated, which Flyway alone would accept. */
  public void refuseNewer() {
    current()
        .filter(version -> !knows(version))
        .ifPresent(
            version -> {
              throw new Refusal(
                  "The database has schema version "
                      + version
                      + ", from a newer Fleetlife than this one. Use that version, or restore a"
                      + " backup from before the upgrade.");
            });
  }

  /** Brings the schema up to date. Copies that start together take turns. */
  public void migrate() {
    transaction.sql().lock(LOCK);
    refuseNewer();
    configuration().load().migrate();
  }

  public void migrateTo(String version) {
    configuration().target(version).load().migrate();
  }

  /** Drops all that is in the schema, if its history is that of our own migrations. */
  public void dropSchemaContent() {
    Flyway flyway =
        configuration().cleanDisabled(false).ignoreMigrationPatterns("*:pending").load();
    flyway.validate();
    flyway.clean();
  }

  private FluentConfiguration configuration() {
    return Flyway.configure().dataSource(transaction.dataSource()).failOnMissingLocations(true);
  }
}
