package org.fleetlife.app.backup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.OneTransaction;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.SqlFailure;
import org.fleetlife.web.Failures;
import org.jboss.logging.Logger;

/** Makes backups in the backup folder, and removes the oldest of those that it made. */
@ApplicationScoped
class KeptBackups {
  private static final Logger LOG = Logger.getLogger(KeptBackups.class);
  private static final Duration BETWEEN_ATTEMPTS = Duration.ofMinutes(15);

  private final DataSource dataSource;
  private final Sql sql;
  private final AuditTrail trail;
  private final BackupSchedules schedules;

  KeptBackups(DataSource dataSource, Sql sql, AuditTrail trail, BackupSchedules schedules) {
    this.dataSource = dataSource;
    this.sql = sql;
    this.trail = trail;
    this.schedules = schedules;
  }

  /** A backup that was read back whole when it was made. */
  public record KeptBackup(long id, Instant at, String file, long bytes) {}

  /** An attempt that made no backup. */
  public record FailedBackup(Instant at, String reason) {}

  /** Those in the present folder that are still there, the newest first. */
  List<KeptBackup> kept() {
    Path folder = BackupFolder.current().path();
    return sql
        .list(
            "select id, at, file, bytes from backup_run where file is not null order by id desc",
            row ->
                new KeptBackup(
                    row.getLong(1), Sql.instant(row, 2), row.getString(3), row.getLong(4)))
        .stream()
        .filter(backup -> folder.equals(Path.of(backup.file()).getParent()))
        .filter(backup -> Path.of(backup.file()).toFile().length() == backup.bytes())
        .toList();
  }

  /** The last attempt, if it failed. */
  Optional<FailedBackup> failure() {
    return sql.first(
        "select at, failure from backup_run where failure is not null order by id desc limit 1",
        row -> new FailedBackup(Sql.instant(row, 1), row.getString(2)));
  }

  /** Empty while the schedule is off. A moment in the past means at once. */
  Optional<Instant> nextDue() {
    BackupSchedules.BackupSchedule schedule = schedules.current();
    if (!schedule.enabled()) {
      return Optional.empty();
    }
    Instant due =
        kept().stream()
            .findFirst()
            .map(last -> last.at().plus(schedule.period()))
            .orElse(Instant.EPOCH);
    return Optional.of(
        failure()
            .map(failed -> failed.at().plus(BETWEEN_ATTEMPTS))
            .filter(due::isBefore)
            .orElse(due));
  }

  /** A database with no user is left untouched, so that a backup can still be restored into it. */
  void takeIfDue(Instant now) {
    if (sql.number("select count(*) from account") > 0 && isDue(now)) {
      inTurn(() -> isDue(now) ? take(AuditTrail.SYSTEM) : Optional.empty());
    }
  }

  KeptBackup takeNow(String actor) {
    return inTurn(
            () ->
                Optional.of(
                    take(actor)
                        .orElseThrow(
                            () ->
                                new Refusal(
                                    "No backup was made. " + failure().orElseThrow().reason()))))
        .orElseThrow(() -> new Refusal("A backup is being made already. Look again in a minute."));
  }

  private boolean isDue(Instant now) {
    return nextDue().filter(due -> !due.isAfter(now)).isPresent();
  }

  /** Does nothing while this or another copy of the application is at it. */
  private Optional<KeptBackup> inTurn(Supplier<Optional<KeptBackup>> work) {
    try (OneTransaction turn = new OneTransaction(dataSource.getConnection())) {
      return turn.sql().number("select pg_try_advisory_xact_lock(hashtext('backup'))::int") == 1
          ? work.get()
          : Optional.empty();
    } catch (SQLException e) {
      throw new SqlFailure(e);
    }
  }

  private Optional<KeptBackup> take(String actor) {
    BackupFolder folder = BackupFolder.current();
    try (OneTransaction snapshot = new OneTransaction(dataSource.getConnection())) {
      Path file = folder.newFile();
      String content = Backup.to(file).write(snapshot);
      BackupFile.open(file).close();
      note(file, Files.size(file), Action.of("backup", null, "taken", content).by(actor));
    } catch (IOException | SQLException | UncheckedIOException | SqlFailure | Refusal e) {
      String reason = explain(folder, e);
      LOG.errorf("No backup was made. %s", reason);
      sql.update(
          "with gone as (delete from backup_run where failure is not null) insert into backup_run"
              + " (failure) values (?)",
          reason);
      return Optional.empty();
    }
    List<KeptBackup> kept = kept();
    removeOld(folder, kept);
    return kept.stream().findFirst();
  }

  @Transactional
  void note(Path file, long bytes, Action action) {
    sql.update("delete from backup_run where failure is not null");
    sql.update("insert into backup_run (file, bytes) values (?, ?)", file.toString(), bytes);
    trail.record(action);
  }

  private void removeOld(BackupFolder folder, List<KeptBackup> kept) {
    try {
      for (KeptBackup old : kept.stream().skip(schedules.current().keep()).toList()) {
        Files.deleteIfExists(Path.of(old.file()));
        sql.update("delete from backup_run where id = ?", old.id());
      }
      folder.sweep();
    } catch (IOException e) {
      LOG.warnf("An old backup in %s could not be removed: %s", folder.path(), e);
    }
  }

  private static String explain(BackupFolder folder, Exception failure) {
    if (failure instanceof Refusal refusal) {
      return refusal.getMessage();
    }
    return Failures.diskIsFull(failure)
        ? "A disk is full: either the one that holds " + folder.path() + ", or the database's."
        : "Writing to " + folder.path() + " failed (" + failure.getMessage() + ").";
  }
}
