package org.fleetlife.app.backup;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Room;
import org.fleetlife.web.background.Alarms;
import org.jspecify.annotations.Nullable;

/** The state of the backups and the disks, and what in it needs an admin. */
@ApplicationScoped
class UpkeepWatch implements Alarms {
  /** An import of a million events, with its write-ahead log, fits in this. */
  private static final long DATABASE_ROOM = 2_000_000_000L;

  /** The largest upload, and the copy of it that is read. */
  private static final long TEMPORARY_ROOM = 600_000_000L;

  private static final Duration LONGEST_UNSCHEDULED = Duration.ofDays(7);
  private static final Duration GRACE = Duration.ofHours(1);
  private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(1);

  private final Sql sql;
  private final BackupSchedules schedules;
  private final KeptBackups backups;
  private volatile List<String> alarms = List.of();
  private volatile Instant lookedAt = Instant.EPOCH;

  UpkeepWatch(Sql sql, BackupSchedules schedules, KeptBackups backups) {
    this.sql = sql;
    this.schedules = schedules;
    this.backups = backups;
  }

  /**
   * What an admin needs to know.
   *
   * @param lastGoodBackup the newest that is kept, or that the command line made
   * @param disks without the database's if that is external
   */
  public record UpkeepStatus(
      List<String> warnings,
      @Nullable Instant lastGoodBackup,
      @Nullable Long lastGoodBackupAgeSeconds,
      @Nullable Instant nextBackup,
      KeptBackups.@Nullable FailedBackup lastFailure,
      BackupSchedules.BackupSchedule schedule,
      String backupFolder,
      List<KeptBackups.KeptBackup> backups,
      long databaseBytes,
      List<Disk> disks) {}

  /**
   * A disk that Fleetlife writes to.
   *
   * @param neededBytes the room below which admins are warned
   */
  public record Disk(
      String holds, String folder, long freeBytes, long totalBytes, long neededBytes) {
    boolean isLow() {
      return freeBytes < neededBytes;
    }

    String warning() {
      return "The disk that holds %s has only %s free, and should have %s. Make room before it is full."
          .formatted(folder, Room.describe(freeBytes), Room.describe(neededBytes));
    }
  }

  /** Every page of an admin asks, and a backup folder may lie on a slow share. */
  @Override
  public List<String> forAdmins() {
    return lookedAt.plus(BETWEEN_LOOKS).isAfter(Instant.now()) ? alarms : status().warnings();
  }

  UpkeepStatus status() {
    UpkeepStatus status = statusAt(Instant.now());
    alarms = status.warnings();
    lookedAt = Instant.now();
    return status;
  }

  UpkeepStatus statusAt(Instant now) {
    List<KeptBackups.KeptBackup> kept = backups.kept();
    Optional<KeptBackups.FailedBackup> failure = backups.failure();
    Optional<Instant> lastGood =
        Stream.concat(kept.stream().map(KeptBackups.KeptBackup::at), lastByCommand().stream())
            .max(Instant::compareTo);
    BackupSchedules.BackupSchedule schedule = schedules.current();
    List<Disk> disks = disks(kept.isEmpty() ? 0 : kept.get(0).bytes());

    List<String> warnings = new ArrayList<>();
    disks.stream().filter(Disk::isLow).map(Disk::warning).distinct().forEach(warnings::add);
    if (failure.isPresent() && schedule.enabled()) {
      warnings.add("The last backup failed. " + failure.get().reason());
    } else if (isOverdue(schedule, lastGood, now)) {
      warnings.add(
          lastGood
              .map(at -> "The last good backup is from " + Dates.format(at) + ".")
              .orElse("No backup has been made yet."));
    }
    return new UpkeepStatus(
        warnings,
        lastGood.orElse(null),
        lastGood.map(at -> Math.max(0, Duration.between(at, now).toSeconds())).orElse(null),
        backups.nextDue().map(due -> due.isBefore(now) ? now : due).orElse(null),
        failure.orElse(null),
        schedule,
        BackupFolder.current().path().toString(),
        kept,
        sql.number("select pg_database_size(current_database())"),
        disks);
  }

  /** An admin who has saved the schedule as off has other means, and is not reminded. */
  private boolean isOverdue(
      BackupSchedules.BackupSchedule schedule, Optional<Instant> lastGood, Instant now) {
    if (!schedule.enabled() && schedules.saved().isPresent()) {
      return false;
    }
    Duration allowed = schedule.enabled() ? schedule.period().plus(GRACE) : LONGEST_UNSCHEDULED;
    return lastGood
        .or(
            () ->
                sql.first(
                    "select at from audit_entry order by id limit 1", row -> Sql.instant(row, 1)))
        .filter(since -> since.plus(allowed).isBefore(now))
        .isPresent();
  }

  private Optional<Instant> lastByCommand() {
    return sql.first(
        "select max(at) from audit_entry where subject_type = 'backup' and action = 'taken' and"
            + " actor = ? having count(*) > 0",
        row -> Sql.instant(row, 1),
        AuditTrail.COMMAND_LINE);
  }

  private static List<Disk> disks(long lastBackupBytes) {
    return Stream.of(
            Room.databaseFolder().flatMap(folder -> disk("The database", folder, DATABASE_ROOM)),
            disk("Backups", BackupFolder.current().path(), 2 * lastBackupBytes),
            disk(
                "Uploads and exports",
                Path.of(System.getProperty("java.io.tmpdir")),
                TEMPORARY_ROOM))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Disk> disk(String holds, Path folder, long needed) {
    return Room.at(folder)
        .map(room -> new Disk(holds, folder.toString(), room.free(), room.total(), needed));
  }
}
