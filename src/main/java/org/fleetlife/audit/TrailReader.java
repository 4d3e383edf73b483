package org.fleetlife.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/** Searches the trail. */
@ApplicationScoped
public class TrailReader {
  private final Sql sql;

  TrailReader(Sql sql) {
    this.sql = sql;
  }

  /**
   * The conditions that {@code q}, {@code actor}, {@code action}, {@code subjectType}, {@code
   * subjectId}, {@code from} and {@code to} stand for.
   */
  public static Where where(Params query) {
    return new Where()
        .search(
            "lower(summary) like ? or lower(reason) like ? or lower(before) like ?"
                + " or lower(after) like ? or hash like ?",
            query.text("q"))
        .and("lower(actor) = lower(?)", query.text("actor").strip())
        .and("action = ?", query.text("action"))
        .and("subject_type = ?", query.text("subjectType"))
        .and("subject_id = ?", query.id("subjectId"))
        .and("at >= ?", startOf(query.date("from"), 0))
        .and("at < ?", startOf(query.date("to"), 1));
  }

  /** Newest first. */
  Paged<AuditEntry> search(Params query) {
    Where where = where(query);
    Paging paging = Paging.of(query);
    return paging.cut(
        sql.list(
            AuditEntry.SELECT + where.sql() + "order by id desc" + paging.sql(),
            AuditEntry::read,
            where.arguments()));
  }

  /** Any number of entries, oldest first, in little memory. */
  public void forEach(Where where, Consumer<LinkedEntry> action) {
    sql.stream(
        LinkedEntry.SELECT + where.sql() + "order by id",
        row -> action.accept(LinkedEntry.read(row)),
        where.arguments());
  }

  public LinkedEntry get(long id) {
    return sql.first(LinkedEntry.SELECT + " where id = ?", LinkedEntry::read, id)
        .orElseThrow(() -> new NotFoundException("The trail has no entry " + id + "."));
  }

  /** The entries on one subject, each with the next, which vouches for its hash. Oldest first. */
  public List<LinkedEntry> around(String subjectType, long id) {
    return sql.list(
        LinkedEntry.SELECT
            + " where id in (select a.id + step from audit_entry a, generate_series(0, 1) step"
            + " where a.subject_type = ? and a.subject_id = ?) order by id",
        LinkedEntry::read,
        subjectType,
        id);
  }

  /** Each action that the trail holds. */
  List<String> actions() {
    return distinct("action");
  }

  /** Each type of subject that the trail holds. */
  List<String> subjectTypes() {
    return distinct("subject_type");
  }

  private List<String> distinct(String column) {
    return sql.list(
        "select distinct " + column + " from audit_entry order by 1", row -> row.getString(1));
  }

  private static @Nullable Instant startOf(@Nullable LocalDate day, int daysLater) {
    return day == null
        ? null
        : day.plusDays(daysLater).atStartOfDay(ZoneId.systemDefault()).toInstant();
  }
}
