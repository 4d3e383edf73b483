package org.fleetlife.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a start makes of a data folder that is not as it was left. Each test mends the folder. */
@Timeout(100)
@DisabledOnOs(OS.WINDOWS)
class EmbeddedDatabaseTest {
  @TempDir static Path root;
  private static DataFolder folder;

  @BeforeAll
  static void saveSomething() {
    folder = new DataFolder(root.resolve("data"));
    try (EmbeddedDatabase database = EmbeddedDatabase.start(folder)) {
      ExternalServer.in(
          database.address(), each -> each.sql().update("create table kept as select 42"));
    }
  }

  @AfterEach
  void whatWasSavedIsStillThere() {
    try (EmbeddedDatabase database = EmbeddedDatabase.start(folder)) {
      long kept =
          ExternalServer.in(database.address(), each -> each.sql().number("select * from kept"));
      assertThat(kept).isEqualTo(42);
    }
  }

  @Test
  void theMarkOfAFailedFirstStartCondemnsNoRealDatabase() throws IOException {
    Files.writeString(folder.unfinishedMark(), "");

    EmbeddedDatabase.start(folder).close();

    assertThat(folder.unfinishedMark()).doesNotExist();
  }

  @Test
  void aMarkedClusterThatSeemsUnusedIsSetAsideWithItsPassword() throws IOException {
    Files.writeString(folder.unfinishedMark(), "");
    Files.delete(folder.cluster().resolve("postmaster.opts"));
    Files.createDirectories(folder.root().resolve("creating-1/base"));

    EmbeddedDatabase.start(folder).close();

    assertThat(folder.root().resolve("creating-1")).doesNotExist();
    FileUtils.deleteDirectory(folder.cluster().toFile());
    Files.move(find(folder.root(), "postgres-set-aside-.*"), folder.cluster());
  }

  @Test
  void programsThatWereCutOffAreUnpackedAgain() throws IOException {
    Path server = find(folder.programs(), "initdb").resolveSibling("postgres");
    Files.write(server, new byte[100]);
    Files.delete(find(folder.programs(), "libpq\\.(so\\.5\\.\\d+|5\\.dylib)"));

    EmbeddedDatabase.start(folder).close();

    assertThat(Files.size(server)).isGreaterThan(1_000_000);
  }

  @Test
  void aWrongModeIsRefusedInPostgresqlsOwnWords() throws IOException {
    Files.setPosixFilePermissions(folder.cluster(), PosixFilePermissions.fromString("rwxrwxrwx"));

    assertThatThrownBy(() -> EmbeddedDatabase.start(folder))
        .hasMessageContainingAll("has invalid permissions", "0700");

    Files.setPosixFilePermissions(folder.cluster(), PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void anotherMajorVersionIsRefusedInPostgresqlsOwnWords() throws IOException {
    Path version = folder.cluster().resolve("PG_VERSION");
    String real = Files.readString(version);
    Files.writeString(version, "16\n");

    assertThatThrownBy(() -> EmbeddedDatabase.start(folder))
        .hasMessageContaining("initialized by PostgreSQL version 16");

    Files.writeString(version, real);
  }

  @Test
  void aLinkToADiskThatIsNotMountedIsNotReplaced() throws IOException {
    Path away = Files.move(folder.cluster(), root.resolve("away"));
    Files.createSymbolicLink(folder.cluster(), root.resolve("not mounted"));

    assertThatThrownBy(() -> EmbeddedDatabase.start(folder)).hasMessageContaining("does not exist");

    Files.delete(folder.cluster());
    Files.move(away, folder.cluster());
  }

  @Test
  void aZoneNameThatTheServerLacksGivesWayToItsOtherName() throws IOException {
    TimeZone before = TimeZone.getDefault();
    try (EmbeddedDatabase database = EmbeddedDatabase.start(folder)) {
      Files.delete(find(folder.programs(), "Kiev"));
      TimeZone.setDefault(TimeZone.getTimeZone("Europe/Kiev"));
      DatabaseAddress address = database.address();
      assertThatThrownBy(address::connect).hasMessageContaining("Europe/Kiev");

      address.checkReachable();

      assertThat(TimeZone.getDefault().getID()).isEqualTo("Europe/Kyiv");
      long summerHour =
          ExternalServer.in(
              address,
              each ->
                  each.sql().number("select extract(hour from timestamptz '2024-07-01 00:00Z')"));
      assertThat(summerHour).isEqualTo(3);
    } finally {
      TimeZone.setDefault(before);
    }
  }

  private static Path find(Path under, String name) throws IOException {
    try (Stream<Path> files = Files.walk(under)) {
      return files
          .filter(file -> file.getFileName().toString().matches(name))
          .findFirst()
          .orElseThrow();
    }
  }
}
