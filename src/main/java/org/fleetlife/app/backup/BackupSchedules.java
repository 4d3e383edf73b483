package org.fleetlife.app.backup;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** How often the application backs itself up, and how many backups it keeps. */
@ApplicationScoped
class BackupSchedules {
  private static final int HOURS_IN_A_MONTH = 744;
  private static final int MOST_KEPT = 1000;

  private final Sql sql;
  private final AuditTrail trail;

  BackupSchedules(Sql sql, AuditTrail trail) {
    this.sql = sql;
    this.trail = trail;
  }

  /** The schedule in force. */
  public record BackupSchedule(boolean enabled, int everyHours, int keep) {
    Duration period() {
      return Duration.ofHours(everyHours);
    }
  }

  /** What is absent stays as it is. */
  public record BackupScheduleChange(
      @Nullable Boolean enabled, @Nullable Integer everyHours, @Nullable Integer keep) {}

  /** Until an admin decides, naming a folder is what asks for daily backups. */
  BackupSchedule current() {
    return saved().orElseGet(() -> new BackupSchedule(BackupFolder.current().isChosen(), 24, 14));
  }

  Optional<BackupSchedule> saved() {
    return sql.first(
        "select enabled, every_hours, keep from backup_schedule",
        row -> new BackupSchedule(row.getBoolean(1), row.getInt(2), row.getInt(3)));
  }

  @Transactional
  BackupSchedule change(BackupScheduleChange change) {
    new Checks()
        .between("everyHours", change.everyHours(), 1, HOURS_IN_A_MONTH)
        .between("keep", change.keep(), 1, MOST_KEPT)
        .done();
    sql.lock("backup schedule");
    BackupSchedule before = current();
    BackupSchedule after =
        new BackupSchedule(
            requireNonNullElse(change.enabled(), before.enabled()),
            requireNonNullElse(change.everyHours(), before.everyHours()),
            requireNonNullElse(change.keep(), before.keep()));
    sql.update("delete from backup_schedule");
    sql.update(
        "insert into backup_schedule (enabled, every_hours, keep) values (?, ?, ?)",
        after.enabled(),
        after.everyHours(),
        after.keep());
    trail.record(
        Action.of("backup", null, "scheduled", "The schedule of backups").changing(before, after));
    return after;
  }
}
