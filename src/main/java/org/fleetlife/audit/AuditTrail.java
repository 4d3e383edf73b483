package org.fleetlife.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.fleetlife.sql.OneTransaction;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;
import org.fleetlife.web.Viewer;

/** Writes the trail, in the same transaction as what it tells of. */
@ApplicationScoped
public class AuditTrail {
  /** The actor for what no user does, such as the first start. */
  public static final String SYSTEM = "(system)";

  /** The actor for the commands of the jar. */
  public static final String COMMAND_LINE = "(command line)";

  private final Sql sql;
  private final Viewer viewer;

  AuditTrail(Sql sql, Viewer viewer) {
    this.sql = sql;
    this.viewer = viewer;
  }

  /** The last entry's id and hash; 0 and "" for an empty trail. */
  public record Head(long id, String hash) {}

  /**
   * Appends an entry, and gives it. Every other writer waits from here to the commit, so long work
   * calls it last.
   */
  @Transactional
  public AuditEntry record(Action action) {
    return append(sql, Objects.requireNonNullElseGet(action.actor(), viewer::name), action);
  }

  /** Appends an entry for a command of the jar, which runs with no framework and no user. */
  public static void recordCommand(OneTransaction transaction, Action action) {
    append(transaction.sql(), COMMAND_LINE, action);
  }

  private static AuditEntry append(Sql sql, String actor, Action action) {
    sql.lock("audit trail");
    Head head = head(sql);
    Object before = action.before();
    Object after = action.after();
    String reason = action.reason();
    AuditEntry entry =
        new AuditEntry(
            head.id() + 1,
            Instant.now().truncatedTo(ChronoUnit.MILLIS),
            Texts.storable(actor),
            action.verb(),
            action.subjectType(),
            action.subjectId(),
            Texts.storable(action.summary()),
            before == null ? null : Texts.storable(Json.write(before)),
            after == null ? null : Texts.storable(Json.write(after)),
            reason == null ? null : Texts.storable(reason),
            "");
    String hash = entry.hashAfter(head.hash());
    sql.update(
        "with added as (insert into audit_entry ("
            + AuditEntry.COLUMNS
            + ") values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) returning id, hash) insert into"
            + " audit_head (id, hash) select id, hash from added on conflict (only_row) do update"
            + " set id = excluded.id, hash = excluded.hash",
        entry.id(),
        entry.at(),
        entry.actor(),
        entry.action(),
        entry.subjectType(),
        entry.subjectId(),
        entry.summary(),
        entry.before(),
        entry.after(),
        entry.reason(),
        hash);
    return entry.withHash(hash);
  }

  public Head head() {
    return head(sql);
  }

  private static Head head(Sql sql) {
    return sql.first(
            "select id, hash, 0 from audit_head union all (select id, hash, 1 from audit_entry"
                + " order by id desc limit 1) order by 1 desc, 3 limit 1",
            row -> new Head(row.getLong(1), row.getString(2)))
        .orElse(new Head(0, ""));
  }

  /** The entries on one subject, oldest first. */
  public List<AuditEntry> about(String subjectType, long id) {
    return sql.list(
        "select "
            + AuditEntry.COLUMNS
            + " from audit_entry where subject_type = ? and subject_id = ? order by id",
        AuditEntry::read,
        subjectType,
        id);
  }
}
