package org.fleetlife.home.review;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.Departure;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.kind.maintenanceadvice.MaintenanceAdviceKind;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Json;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.jspecify.annotations.Nullable;

/** Reviews in the database, where every copy of the application sees their progress. */
@ApplicationScoped
class ReviewStore {
  /** A review that no copy has worked on for so long was stopped with its application. */
  private static final String STATUS =
      "case when r.status = 'running' and r.heard_at < now() - interval '1 minute' then 'failed'"
          + " else r.status end";

  private final Sql sql;
  private final AuditTrail trail;
  private final RecordChanges changes;
  private final Outlooks outlooks;

  ReviewStore(Sql sql, AuditTrail trail, RecordChanges changes, Outlooks outlooks) {
    this.outlooks = outlooks;
    this.sql = sql;
    this.trail = trail;
    this.changes = changes;
  }

  /** A review's id, and whether it is new rather than one that is already under way. */
  record Started(long id, boolean fresh) {}

  @Transactional
  Started start(@Nullable Long type, @Nullable Long site, int subjects, String author) {
    sql.lock("fleet review");
    long running =
        sql.number(
            "select max(id) from fleet_review r where "
                + STATUS
                + " = 'running' and type_id is not distinct from ? and site_id is not distinct from"
                + " ? and last_change = ?",
            type,
            site,
            changes.last());
    if (running > 0) {
      return new Started(running, false);
    }
    long id =
        sql.number(
            "insert into fleet_review (author, status, type_id, site_id, subjects, last_change,"
                + " method_version) values (?, 'running', ?, ?, ?, ?, ?) returning id",
            author,
            type,
            site,
            subjects,
            changes.last(),
            MaintenanceAdviceKind.METHOD_VERSION);
    trail.record(Action.of("fleet review", id, "started", "Fleet review " + id).by(author));
    return new Started(id, true);
  }

  void heard(long id) {
    sql.update("update fleet_review set heard_at = now() where id = ?", id);
  }

  void finish(long id, FleetReview.Progress status) {
    sql.update("update fleet_review set status = ? where id = ?", status.code(), id);
  }

  void keep(long review, RecordScope scope, RowAdvice advice, @Nullable Long study) {
    sql.update(
        "insert into fleet_review_item (review_id, type_id, component_id, finding, study_id) values"
            + " (?, ?, ?, ?, ?) on conflict (review_id, type_id, component_id) do update set"
            + " finding = excluded.finding, study_id = excluded.study_id",
        review,
        scope.type().id(),
        HistoryFindings.subject(scope),
        Json.write(advice),
        study);
  }

  /** Locks the row until the transaction ends, so that a double click makes one study. */
  boolean isUnsaved(long item) {
    return sql.number(
            "select id from fleet_review_item where id = ? and study_id is null for update", item)
        > 0;
  }

  /** The newest of the whole fleet that has not failed; 0 for none. */
  long latest() {
    return sql.number(
        "select max(id) from fleet_review r where type_id is null and site_id is null and "
            + STATUS
            + " <> 'failed' and (status = 'running' or exists (select 1 from fleet_review_item"
            + " where review_id = r.id))");
  }

  /** The newest that covers this type at every site; 0 for none. */
  long latestOf(long type) {
    return sql.number(
        "select max(r.id) from fleet_review r join fleet_review_item i on i.review_id = r.id where"
            + " r.site_id is null and r.status = 'done' and i.type_id = ?",
        type);
  }

  Paged<List<Cell>> history(Paging paging) {
    return paging.cut(
        sql.list(
            "select r.id, r.started_at, r.author, concat_ws(' at ', coalesce(t.name, 'All types'),"
                + " s.name), "
                + STATUS
                + " from fleet_review r left join equipment_type t on t.id = r.type_id left join"
                + " site s on s.id = r.site_id order by r.id desc"
                + paging.sql(),
            row ->
                List.of(
                    Cell.link(
                        Dates.format(Sql.instant(row, 2)), "/fleet-reviews/" + row.getLong(1)),
                    Cell.text(row.getString(4)),
                    Cell.text(row.getString(3)),
                    Cell.text(Coded.parse(FleetReview.Progress.class, row.getString(5)).label()))));
  }

  /** The review, or a 404. Its status is read first, so one that is done has all its rows. */
  FleetReview get(long id) {
    FleetReview head =
        sql.first(
                "select "
                    + STATUS
                    + ", r.author, r.started_at, s.name, r.subjects, exists (select 1 from"
                    + " record_change c where c.id > r.last_change and (c.topic is null or c.topic"
                    + " = 'events') and (r.type_id is null or c.type_id = r.type_id)),"
                    + " r.method_version from fleet_review r left join site s on s.id = r.site_id"
                    + " where r.id = ?",
                row ->
                    new FleetReview(
                        id,
                        Coded.parse(FleetReview.Progress.class, row.getString(1)),
                        row.getString(2),
                        Sql.instant(row, 3),
                        row.getString(4),
                        row.getInt(5),
                        0,
                        row.getBoolean(6),
                        List.of(),
                        row.getInt(7) < MaintenanceAdviceKind.METHOD_VERSION,
                        null,
                        List.of()),
                id)
            .orElseThrow(() -> new NotFoundException("There is no fleet review " + id + "."));
    List<ReviewItem> items =
        FleetReview.ranked(
            sql.list(
                "select i.id, t.id, t.name, c.id, c.name, t.usage_unit, i.finding, i.study_id from"
                    + " fleet_review_item i join equipment_type t on t.id = i.type_id left join"
                    + " component c on c.id = i.component_id where i.review_id = ? and"
                    + " t.void_reason is null and c.void_reason is null",
                ReviewStore::item,
                id));
    Overview overview = outlooks.of(id, items, head.site());
    return new FleetReview(
        id,
        head.status(),
        head.author(),
        head.startedAt(),
        head.site(),
        head.subjects(),
        items.stream().filter(ReviewItem::counted).mapToDouble(ReviewItem::saving).sum(),
        head.outdated(),
        items,
        head.earlierMethod(),
        overview.spend(),
        overview.troubles().stream().map(Trouble::view).toList());
  }

  /** Each current type with its components. Null stands for all types, and for all sites. */
  Map<RecordScope, List<RecordScope.Named>> subjects(@Nullable Long type, @Nullable Long site) {
    RecordScope.Named place =
        site == null
            ? null
            : sql.first(
                    "select name from site where id = ?",
                    row -> new RecordScope.Named(site, row.getString(1)),
                    site)
                .orElse(null);
    Where where =
        new Where()
            .always("t.void_reason is null")
            .and("t.id = ?", type)
            .always(
                "exists (select 1 from unit u join event e on e.unit_id = u.id where u.type_id ="
                    + " t.id and u.void_reason is null and e.void_reason is null"
                    + (site == null ? "" : " and " + Departure.everAt(site))
                    + ")");
    Map<RecordScope, List<RecordScope.Named>> subjects = new LinkedHashMap<>();
    for (RecordScope scope :
        sql.list(
            "select t.id, t.name, t.usage_unit from equipment_type t"
                + where.sql()
                + "order by t.name",
            row ->
                new RecordScope(
                    List.of(new RecordScope.Named(row.getLong(1), row.getString(2))),
                    Coded.parse(UsageUnit.class, row.getString(3)),
                    null,
                    place,
                    null,
                    null),
            where.arguments())) {
      subjects.put(
          scope,
          sql.list(
              "select id, name from component where type_id = ? and void_reason is null order by"
                  + " name",
              row -> new RecordScope.Named(row.getLong(1), row.getString(2)),
              scope.type().id()));
    }
    return subjects;
  }

  /** The records that a row is about. */
  RecordScope scope(long review, ReviewItem item) {
    RecordScope.Named site =
        sql.first(
                "select s.id, s.name from fleet_review r join site s on s.id = r.site_id where r.id"
                    + " = ?",
                row -> new RecordScope.Named(row.getLong(1), row.getString(2)),
                review)
            .orElse(null);
    return new RecordScope(
        List.of(new RecordScope.Named(item.typeId(), item.type())),
        item.usageUnit(),
        item.componentId() == null
            ? null
            : new RecordScope.Named(item.componentId(), requireNonNull(item.component())),
        site,
        null,
        null);
  }

  private static ReviewItem item(ResultSet row) throws SQLException {
    RowAdvice found = Json.parse(row.getString(7), RowAdvice.class);
    return new ReviewItem(
        row.getLong(1),
        row.getLong(2),
        row.getString(3),
        row.getObject(4, Long.class),
        row.getString(5),
        Coded.parse(UsageUnit.class, row.getString(6)),
        found.action(),
        found.interval(),
        found.savingPerYear(),
        found.chanceWithinTolerance(),
        false,
        found.plans(),
        found.today(),
        found.advised(),
        found.note(),
        found.reasons(),
        found.warnings(),
        found.lacks(),
        row.getObject(8, Long.class),
        found.cautions(),
        found.questions(),
        found.spendPerYear(),
        found.wears(),
        found.breakEvenRatio(),
        found.failures());
  }
}
