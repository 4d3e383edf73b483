package org.fleetlife.app.backup;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TempFolders;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ScheduledBackupsTest {
  @Inject KeptBackups backups;
  @Inject UpkeepWatch watch;
  @Inject Sql sql;

  private String usualFolder;
  private Path folder;

  @BeforeEach
  void chooseAFolder() {
    sql.update("delete from backup_schedule; delete from backup_run");
    folder = TempFolders.create();
    usualFolder = System.setProperty(BackupFolder.SETTING, folder.toString());
    System.setProperty(BackupFolder.IS_CHOSEN, "true");
  }

  @AfterEach
  void turnBackupsOff() {
    System.clearProperty(BackupFolder.IS_CHOSEN);
    System.setProperty(BackupFolder.SETTING, usualFolder);
    sql.update("delete from backup_schedule; delete from backup_run");
    watch.status();
    TempFolders.delete(folder);
  }

  @Test
  void backupsAreMadeWhenDueAndOnlyTheOldestOfOursAreRemoved() throws IOException {
    Path foreign = Files.writeString(folder.resolve("fleetlife-2020-01-01.zip"), "someone's own");
    Visitor admin = Visitor.as(Api.admin());
    admin
        .submit(admin.open("/upkeep/schedule"), "Save", Map.of("everyHours", "6", "keep", "2"))
        .expect(200);

    backups.takeIfDue(hoursAhead(0));
    backups.takeIfDue(hoursAhead(5));
    assertThat(backups.kept()).hasSize(1);
    Path first = Path.of(backups.kept().get(0).file());
    backups.takeIfDue(hoursAhead(7));
    String last = Api.admin().post("/upkeep/backups", "").expect(201).json().get("file").asText();

    assertThat(first).doesNotExist();
    assertThat(folder.toFile().list()).hasSize(3);
    assertThat(foreign).exists();
    Restore.from(Path.of(last)).close();
    assertThat(admin.open("/upkeep").words()).contains("Last good backup Just now", last);
    assertThat(watch.statusAt(hoursAhead(6)).warnings()).noneMatch(each -> each.contains("backup"));
    assertThat(watch.statusAt(hoursAhead(8)).warnings())
        .anyMatch(each -> each.startsWith("The last good backup is from"));
  }

  @Test
  void aFailureIsShownToAdminsAndTriedAgainLater() throws IOException {
    Files.delete(folder);

    backups.takeIfDue(hoursAhead(0));

    assertThat(Api.admin().get("/upkeep").expect(200).json().at("/lastFailure/reason").asText())
        .contains("is not a folder that you can write to");
    assertThat(Visitor.as(Api.admin()).open("/units").words()).contains("The last backup failed");
    assertThat(Visitor.as(Api.as("engineer")).open("/units").words()).doesNotContain("backup");
    Api.admin().post("/upkeep/backups", "").expect(422);

    Files.createDirectory(folder);
    backups.takeIfDue(hoursAhead(0));
    assertThat(backups.kept()).isEmpty();
    backups.takeIfDue(hoursAhead(1));
    assertThat(backups.kept()).hasSize(1);
    assertThat(backups.failure()).isEmpty();
  }

  @Test
  void aChangeOfScheduleKeepsWhatItLeavesOut() {
    Api admin = Api.admin();
    admin.put("/upkeep/schedule", Map.of("enabled", false, "keep", 3)).expect(200);

    assertThat(admin.put("/upkeep/schedule", Map.of("everyHours", 12)).text())
        .isEqualTo("{\"enabled\":false,\"everyHours\":12,\"keep\":3}");
    assertThat(admin.put("/upkeep/schedule", Map.of("keep", 0)).errors())
        .singleElement()
        .asString()
        .startsWith("keep:");
    backups.takeIfDue(hoursAhead(1000));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDiskIsLowBeforeItIsFull() {
    UpkeepWatch.Disk low =
        new UpkeepWatch.Disk(
            "The database", "/data", 1_500_000_000L, 9_000_000_000L, 2_000_000_000L);

    assertThat(low.isLow()).isTrue();
    assertThat(low.warning()).contains("/data has only 1.5 GB free, and should have 2.0 GB");
  }

  private static Instant hoursAhead(int hours) {
    return Instant.now().plus(Duration.ofHours(hours));
  }
}
