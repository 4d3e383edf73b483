package org.fleetlife.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.fleetlife.sql.OneTransaction;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;
import org.fleetlife.web.Viewer;
import org.jspecify.annotations.Nullable;

/** Writes the trail, in the same transaction as what it tells of. */
@ApplicationScoped
public class AuditTrail {
  /** The actor for what no user does, such as the first start. */
  public static final String SYSTEM = "(system)";

  /** The actor for the commands of the jar. */
  public static final String COMMAND_LINE = "(command line)";

  private static final int ENTRIES_AT_ONCE = 500;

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
    return append(
        sql, Objects.requireNonNullElseGet(action.actor(), viewer::name), List.of(action));
  }

  /** Appends many entries in one statement. Each action names its actor. */
  @Transactional
  public void recordAll(List<Action> actions) {
    if (!actions.isEmpty()) {
      append(sql, SYSTEM, actions);
    }
  }

  /** Appends an entry for a command of the jar, which runs with no framework and no user. */
  public static void recordCommand(OneTransaction transaction, Action action) {
    append(transaction.sql(), COMMAND_LINE, List.of(action));
  }

  /** Gives the last entry. A statement takes 65,535 arguments, so several may be needed. */
  private static AuditEntry append(Sql sql, String actor, List<Action> actions) {
    sql.lock("audit trail");
    Head head = head(sql);
    List<AuditEntry> entries = new ArrayList<>();
    for (Action action : actions) {
      AuditEntry entry = entry(head, Objects.requireNonNullElse(action.actor(), actor), action);
      head = new Head(entry.id(), entry.hash());
      entries.add(entry);
    }
    for (int from = 0; from < entries.size(); from += ENTRIES_AT_ONCE) {
      insert(sql, entries.subList(from, Math.min(entries.size(), from + ENTRIES_AT_ONCE)));
    }
    return entries.get(entries.size() - 1);
  }

  private static AuditEntry entry(Head head, String actor, Action action) {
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
    return entry.withHash(entry.hashAfter(head.hash()));
  }

  private static void insert(Sql sql, List<AuditEntry> entries) {
    List<@Nullable Object> values = new ArrayList<>();
    for (AuditEntry entry : entries) {
      Collections.addAll(
          values,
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
          entry.hash());
    }
    sql.update(
        "with added as (insert into audit_entry ("
            + AuditEntry.COLUMNS
            + ") values "
            + String.join(
                ", ", Collections.nCopies(entries.size(), "(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"))
            + " returning id, hash) insert into audit_head (id, hash) select id, hash from added"
            + " order by id desc limit 1 on conflict (only_row) do update"
            + " set id = excluded.id, hash = excluded.hash",
        values.toArray());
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
        AuditEntry.SELECT + " where subject_type = ? and subject_id = ? order by id",
        AuditEntry::read,
        subjectType,
        id);
  }
}
