package org.fleetlife.study;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Tone;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;

/** Searches the saved studies, newest first. */
@ApplicationScoped
public class StudyList {
  public static final List<String> HEADINGS =
      List.of("No.", "Title", "Kind", "Equipment", "Status", "Author", "Saved");

  private final Sql sql;
  private final Kinds kinds;

  StudyList(Sql sql, Kinds kinds) {
    this.sql = sql;
    this.kinds = kinds;
  }

  /** A study in a list. */
  public record StudySummary(
      long id,
      String kind,
      String title,
      StudyStatus status,
      boolean stale,
      String equipment,
      String author,
      Instant createdAt) {}

  /**
   * By {@code q}, {@code type}, {@code kind}, {@code status}, {@code stale}, {@code author}, {@code
   * from} and {@code to}.
   */
  public Paged<StudySummary> search(Params query) {
    return find(where(query), Paging.of(query));
  }

  /** The conditions, on the table {@code study}, that a search's parameters stand for. */
  public static Where where(Params query) {
    StudyStatus status = query.coded("status", StudyStatus.class);
    return new Where()
        .search("lower(title) like ? or lower(subject) like ?", query.text("q"))
        .and(
            "type_ids && array(select t.id from equipment_type t where lower(t.name) = lower(?))",
            query.text("type"))
        .and("kind = ?", query.text("kind"))
        .and("status = ?", status == null ? null : status.code())
        .and("is_stale(id) = ?", query.has("stale") ? query.text("stale").equals("true") : null)
        .and("lower(author) = lower(?)", query.text("author").strip())
        .and("created_at::date >= ?", query.date("from"))
        .and("created_at::date <= ?", query.date("to"));
  }

  public Paged<StudySummary> find(Where where, Paging paging) {
    return paging.cut(
        sql.list(
            "select id, kind, title, status, is_stale(id), subject, author, created_at from study"
                + where.sql()
                + "order by id desc"
                + paging.sql(),
            row ->
                new StudySummary(
                    row.getLong(1),
                    row.getString(2),
                    row.getString(3),
                    Coded.parse(StudyStatus.class, row.getString(4)),
                    row.getBoolean(5),
                    row.getString(6),
                    row.getString(7),
                    Sql.instant(row, 8)),
            where.arguments()));
  }

  /** A row under {@link #HEADINGS}. */
  public List<Cell> cells(StudySummary study) {
    StudyStatus status = study.status();
    boolean stale = study.stale() && status != StudyStatus.SUPERSEDED;
    return List.of(
        Cell.count(study.id()),
        Cell.link(study.title(), Study.path(study.id())),
        Cell.text(kinds.get(study.kind()).info().name()),
        Cell.text(study.equipment()),
        stale
            ? Cell.badge(status.label() + ", stale", Tone.CAUTION)
            : Cell.badge(status.label(), status.tone()),
        Cell.text(study.author()),
        Cell.text(Dates.day(study.createdAt())));
  }
}
