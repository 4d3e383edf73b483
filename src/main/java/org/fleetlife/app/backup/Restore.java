package org.fleetlife.app.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.Migrations;
import org.fleetlife.sql.OneTransaction;
import org.fleetlife.sql.Sql;

/**
 * Builds the schema that a backup had, loads its rows and migrates them, all in one transaction.
 * The schema comes from our migrations, never from the file, and owning it is all the right needed.
 */
public final class Restore implements AutoCloseable {
  /** What every connection of ours calls itself. */
  public static final String APPLICATION_NAME = "Fleetlife";

  /** A first start leaves its set-up link here, and nothing anywhere else. */
  private static final String SET_UP_LINKS = "credential";

  private static final int LOOKS = 15;

  private final BackupFile file;

  private Restore(BackupFile file) {
    this.file = file;
  }

  /** Reads the whole file once, and refuses it if it is damaged. */
  public static Restore from(Path file) {
    return new Restore(BackupFile.open(file));
  }

  /** Commits, or changes nothing. Gives a line on what was restored. */
  public String into(OneTransaction transaction) throws SQLException {
    Sql sql = transaction.sql();
    Manifest manifest = file.manifest();
    Migrations migrations = new Migrations(transaction);
    sql.update("set local statement_timeout = 0");
    refuseIfInUse(sql);
    sql.lock(Migrations.LOCK);
    if (!migrations.knows(manifest.schemaVersion())) {
      throw new Refusal(
          "The backup has schema version "
              + manifest.schemaVersion()
              + ", from a newer Fleetlife than this one. Restore it with that version.");
    }
    clearIfUnused(sql, migrations);
    migrations.migrateTo(manifest.schemaVersion());
    load(sql, manifest);
    migrations.migrate();
    AuditTrail.recordCommand(
        transaction, Action.of("backup", null, "restored", manifest.describe()));
    new Catalog(sql).tables().forEach(table -> sql.update("analyze " + table.quotedName()));
    transaction.commit();
    return manifest.describe();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** A connection that has just been closed is listed for a moment more, so this looks again. */
  private static void refuseIfInUse(Sql sql) {
    String others =
        "select count(*) from pg_stat_activity where datname = current_database()"
            + " and application_name = ? and pid <> pg_backend_pid()";
    for (int look = 1; sql.number(others, APPLICATION_NAME) > 0; look++) {
      if (look == LOOKS) {
        throw new Refusal("The database is in use. Stop every Fleetlife that is running on it.");
      }
      sql.update("select pg_sleep(0.1), pg_stat_clear_snapshot()");
    }
  }

  /** A schema that was only started on may be of any version, so it makes way for the backup's. */
  private static void clearIfUnused(Sql sql, Migrations migrations) {
    boolean ours = migrations.current().isPresent();
    for (Catalog.Table table : new Catalog(sql).tables()) {
      if (!ours
          || (!table.name().equals(SET_UP_LINKS)
              && sql.number("select 1 from " + table.quotedName() + " limit 1") > 0)) {
        throw new Refusal(
            "The database already holds data (the table "
                + table.name()
                + "). Restore into a new data folder or an empty database.");
      }
    }
    if (ours) {
      migrations.dropSchemaContent();
    }
  }

  /** Foreign keys come back after the rows: that checks them in one pass, and in any order. */
  private void load(Sql sql, Manifest manifest) {
    Catalog catalog = new Catalog(sql);
    List<Catalog.Table> tables = catalog.tables();
    List<Catalog.ForeignKey> keys = catalog.foreignKeys();
    if (!tables.equals(
        manifest.tables().stream()
            .map(part -> new Catalog.Table(part.name(), part.columns()))
            .toList())) {
      throw new Refusal(
          "The backup's tables are not those of schema version " + manifest.schemaVersion() + ".");
    }
    keys.forEach(key -> sql.update(key.drop()));
    for (int i = 0; i < tables.size(); i++) {
      load(sql, tables.get(i), manifest.tables().get(i));
    }
    keys.forEach(key -> sql.update(key.add()));
    manifest
        .sequences()
        .forEach(
            (name, last) ->
                sql.number("select setval(?::regclass, ?)", Catalog.quoted(name), last));
  }

  private void load(Sql sql, Catalog.Table table, Manifest.Part part) {
    sql.update("alter table " + table.quotedName() + " disable trigger user");
    // A migration may have put rows of its own there.
    sql.update("truncate " + table.quotedName());
    long rows =
        sql.copy(
            copy -> {
              try (InputStream stream = file.rows(part)) {
                return copy.copyIn("copy " + table.withColumns() + " from stdin", stream);
              }
            });
    if (rows != part.rows()) {
      throw new Refusal(
          "The backup is damaged: "
              + table.name()
              + " has "
              + rows
              + " rows, not "
              + part.rows()
              + ".");
    }
    sql.update("alter table " + table.quotedName() + " enable trigger user");
  }
}
