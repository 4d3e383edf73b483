package org.fleetlife.home.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UnitPanel;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.kind.findings.Finding;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Tone;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Json;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.jspecify.annotations.Nullable;

/** The outlooks of reviews in the database, and the findings that stand now. */
@API(status = INTERNAL)
@ApplicationScoped
public class Outlooks implements UnitPanel {
  /** A type's latest review that is done, and covers every site. */
  private static final String LATEST =
      "o.review_id = (select max(l.review_id) from fleet_review_type l join fleet_review r on r.id"
          + " = l.review_id where l.type_id = %s and r.site_id is null and r.status = 'done')";

  private final Sql sql;

  Outlooks(Sql sql) {
    this.sql = sql;
  }

  /** A finding of a type's latest review. */
  public record Standing(long reviewId, Trouble trouble) {}

  /** The most at stake first. */
  public List<Standing> standing() {
    Map<Long, String> components =
        sql.byId(
            "select id, name from component where void_reason is null", row -> row.getString(2));
    return sql
        .list(
            "select o.review_id, t.id, t.name, o.outlook from equipment_type t join"
                + " fleet_review_type o on o.type_id = t.id where t.void_reason is null and "
                + LATEST.formatted("t.id"),
            row -> {
              List<Standing> found = new ArrayList<>();
              for (Finding finding : Json.parse(row.getString(4), TypeOutlook.class).findings()) {
                if (finding.componentId() == LoggedEvent.WHOLE_UNIT
                    || components.containsKey(finding.componentId())) {
                  found.add(
                      new Standing(
                          row.getLong(1),
                          new Trouble(
                              row.getLong(2),
                              row.getString(3),
                              components.get(finding.componentId()),
                              null,
                              finding)));
                }
              }
              return found;
            })
        .stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparing(each -> each.trouble.finding(), Finding.RANK))
        .toList();
  }

  @Override
  public boolean comesFirst() {
    return true;
  }

  @Override
  public void addTo(Page page, Unit unit) {
    sql.first(
            "select o.review_id, (select started_at from fleet_review where id = o.review_id) from"
                + " fleet_review_type o where o.type_id = ? and ? = any (o.bad_units) and "
                + LATEST.formatted("o.type_id"),
            row -> Map.entry(row.getLong(1), Dates.day(Sql.instant(row, 2))),
            unit.type.id,
            unit.id)
        .ifPresent(
            review ->
                page.add(
                        Blocks.notice(
                            Tone.CAUTION,
                            "This is a bad unit: the fleet review of %s found that it stops far more often than others of its type, and more than luck explains."
                                .formatted(review.getValue())))
                    .add(
                        Blocks.links(
                            "",
                            List.of(
                                Link.to(
                                    "See the finding",
                                    "/fleet-reviews/" + review.getKey() + "#findings")))));
  }

  void keep(long review, Map<Long, TypeOutlook> byType) {
    byType.forEach(
        (type, outlook) ->
            sql.update(
                "insert into fleet_review_type values (?, ?, ?, ?)",
                review,
                type,
                Json.write(outlook),
                outlook.badUnits()));
  }

  Overview of(long review, List<ReviewItem> items, @Nullable String site) {
    Map<Long, TypeOutlook> stored = new LinkedHashMap<>();
    sql.list(
            "select type_id, outlook from fleet_review_type where review_id = ? order by type_id",
            row -> Map.entry(row.getLong(1), Json.parse(row.getString(2), TypeOutlook.class)),
            review)
        .forEach(type -> stored.put(type.getKey(), type.getValue()));
    return new Overview(stored, items, site);
  }
}
