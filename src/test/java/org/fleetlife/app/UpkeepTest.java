package org.fleetlife.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fleetlife.app.ExternalServer.in;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.fleetlife.app.backup.Restore;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.Migrations;
import org.fleetlife.sql.OneTransaction;
import org.fleetlife.testing.Api;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backup, restore and the admin's way back, on databases whose owners are no superusers. */
class UpkeepTest {
  private static final PrintStream UNREAD = new PrintStream(OutputStream.nullOutputStream());
  private static final String RECORDS =
      """
      insert into account (name, password_hash, roles, disabled) values ('Інна', 'x', '{auditor}', true);
      insert into equipment_type (name, usage_unit) values ('Насос', 'hours');
      insert into unit (serial, type_id) values ('007', 1);
      insert into event (unit_id, date, kind, meter, cost, notes)
      values (1, '1900-01-01', 'failure', 0.1::float8 + 0.2::float8, -1.10, E'a\\tb\\n\\\\.\\n\\\\N "é"'),
        (1, '2024-02-29', 'reading', 1e-300, null, '')
      """;

  @TempDir static Path folder;
  private static ExternalServer server;
  private static DatabaseAddress source;
  private static Path file;

  @BeforeAll
  static void backUpASmallDepot() throws Exception {
    server = new ExternalServer();
    source = migrated();
    in(source, each -> each.sql().update(RECORDS));
    file = backUp(source);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void rowsIdsAndRulesComeBackIntoADatabaseThatWasOnlyStartedOn() throws Exception {
    DatabaseAddress target = migrated();
    in(
        target,
        each -> each.sql().update("insert into credential (kind, hash) values ('setup', 'x')"));
    restore(file, target);

    for (String query :
        List.of(
            "select e::text from event e order by id",
            "select name from equipment_type",
            "select conname || pg_get_constraintdef(oid) from pg_constraint"
                + " where connamespace = 'public'::regnamespace order by 1",
            "select tgname || tgenabled::text from pg_trigger where not tgisinternal order by 1")) {
      assertThat(texts(target, query)).isNotEmpty().isEqualTo(texts(source, query));
    }
    assertThat(
            texts(
                target,
                "insert into event (unit_id, date, kind) values (1, now(), 'check') returning id"))
        .containsExactly("3");
    assertThat(texts(target, "select actor || ' ' || action from audit_entry"))
        .containsExactly("(command line) restored");
    assertThat(texts(source, "select action from audit_entry")).contains("taken");
    assertThatThrownBy(() -> restore(file, target)).hasMessageContaining("already holds data");
  }

  @Test
  void aBackupOfTheFirstSchemaIsMigrated() throws Exception {
    DatabaseAddress old = server.newDatabase();
    in(
        old,
        each -> {
          new Migrations(each).migrateTo("2");
          return each.sql().update(RECORDS);
        });
    DatabaseAddress target = server.newDatabase();
    restore(backUp(old), target);

    assertThat(texts(target, "select serial from unit")).containsExactly("007");
    String versions = "select version from flyway_schema_history order by installed_rank";
    assertThat(texts(target, versions)).isEqualTo(texts(source, versions));
  }

  @Test
  void aBackupIsOfOneMomentWhileOthersWrite() throws Exception {
    DatabaseAddress busy = migrated();
    in(busy, each -> each.sql().update(RECORDS));
    CompletableFuture<Path> backup;
    try (OneTransaction writer = busy.begin()) {
      // Tables are read in the order of their names, so the backup waits here with the events read.
      writer.sql().update("lock unit");
      backup = CompletableFuture.supplyAsync(() -> backUp(busy));
      Waiting.until(
          "the backup to reach the units",
          () -> writer.sql().number("select count(*) from pg_locks where not granted") > 0);
      writer.sql().update("insert into unit (serial, type_id) values ('later', 1)");
      writer.commit();
    }
    DatabaseAddress target = server.newDatabase();
    restore(backup.join(), target);

    assertThat(texts(target, "select serial from unit")).containsExactly("007");
  }

  @Test
  void noDamageToTheFileGoesUnnoticed() throws Exception {
    byte[] whole = Files.readAllBytes(file);
    Path damaged = folder.resolve("damaged.zip");
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 10 == 0 ? random.nextInt(1, whole.length) : whole.length);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      Files.write(damaged, bytes);
      try {
        Restore.from(damaged).close();
      } catch (Refusal refused) {
        assertThat(refused).hasMessageContaining("damaged");
        continue;
      }
      // A zip has bytes that hold no content, such as its dates.
      assertThat(entries(damaged)).isEqualTo(entries(file));
    }
    assertThatThrownBy(
            () -> Restore.from(edited(text -> text.replace("007", "008"), "tables/unit.copy")))
        .hasMessageContaining("the table unit does not match its checksum");
  }

  @Test
  void aRestoreThatFailsLateLeavesNothing() throws Exception {
    DatabaseAddress target = server.newDatabase();
    Path miscounted = edited(text -> text.replace("\"rows\":2", "\"rows\":3"), "manifest.json");

    assertThatThrownBy(() -> restore(miscounted, target))
        .hasMessageContaining("event has 2 rows, not 3");
    assertThat(
            texts(
                target, "select relname from pg_class where relnamespace = 'public'::regnamespace"))
        .isEmpty();
  }

  @Test
  void aNewerBackupADatabaseInUseAndAnotherProgramsTablesAreRefused() throws Exception {
    DatabaseAddress target = server.newDatabase();
    Path newer = edited(text -> text.replaceFirst("(schemaVersion\":\")", "$199"), "manifest.json");
    assertThatThrownBy(() -> restore(newer, target)).hasMessageContaining("from a newer Fleetlife");

    in(target, each -> each.sql().update("create table payroll ()"));
    assertThatThrownBy(() -> restore(file, target)).hasMessageContaining("the table payroll");

    try (OneTransaction running = target.begin()) {
      running.sql().number("select 1");
      assertThatThrownBy(() -> Upkeep.restore(settings(target), file, UNREAD))
          .hasMessageContaining("in use");
    }
  }

  @Test
  void aBackupReplacesNoFileAndNeedsADatabase() {
    assertThatThrownBy(() -> Upkeep.backUp(settings(source), file, UNREAD))
        .hasMessageContaining("exists already");
    Path nowhere = folder.resolve("mistyped");
    Settings embedded = Settings.from(Map.of("FLEETLIFE_DATA_DIR", nowhere.toString()));
    assertThatThrownBy(() -> Upkeep.backUp(embedded, folder.resolve("none.zip"), UNREAD))
        .hasMessageStartingWith("There is no database in");
    assertThat(nowhere).doesNotExist();
  }

  @Test
  void aDisabledUserIsResetAsAnAdmin() throws Exception {
    assertThatThrownBy(() -> Upkeep.resetAdmin(settings(source), "nobody", UNREAD))
        .isInstanceOf(Refusal.class);
    Upkeep.resetAdmin(settings(source), "інна", UNREAD);

    assertThat(
            texts(
                source,
                "select roles::text from account where not disabled and password_hash <> 'x'"))
        .containsExactly("{auditor,admin}");
    assertThat(texts(source, "select action from audit_entry")).contains("reset as admin");
  }

  private static DatabaseAddress migrated() throws SQLException {
    DatabaseAddress address = server.newDatabase();
    try (OneTransaction transaction = address.begin()) {
      new Migrations(transaction).migrate();
      transaction.commit();
    }
    return address;
  }

  private static Settings settings(DatabaseAddress address) {
    return Settings.from(ExternalServer.variables(address));
  }

  private static Path backUp(DatabaseAddress address) {
    Path made = folder.resolve(Api.unique("backup") + ".zip");
    try {
      Upkeep.backUp(settings(address), made, UNREAD);
    } catch (IOException | SQLException e) {
      throw new IllegalStateException(e);
    }
    return made;
  }

  private static void restore(Path backup, DatabaseAddress target) throws Exception {
    Upkeep.restore(settings(target), backup, UNREAD);
  }

  private static List<String> texts(DatabaseAddress address, String query) {
    return in(address, each -> each.sql().list(query, row -> row.getString(1)));
  }

  private static Map<String, String> entries(Path zip) throws IOException {
    Map<String, String> entries = new TreeMap<>();
    try (ZipFile open = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : open.stream().toList()) {
        entries.put(entry.getName(), new String(open.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return entries;
  }

  /** The backup, as a sound zip in which one entry has been changed. */
  private static Path edited(UnaryOperator<String> change, String name) throws IOException {
    Map<String, String> entries = entries(file);
    entries.put(name, change.apply(entries.get(name)));
    Path copy = folder.resolve(Api.unique("edited") + ".zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(UTF_8));
      }
    }
    return copy;
  }
}
