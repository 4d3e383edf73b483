package org.fleetlife.kind.lifecomparison;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.Departure;
import org.fleetlife.fleet.spelling.FirstSpellings;
import org.fleetlife.kind.lifefit.LabelledRecords;
import org.fleetlife.kind.lifefit.LifeFitInput;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.storagelife.InspectionRows;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.storage.StorageHistory;
import org.fleetlife.study.KindSource;
import org.fleetlife.study.report.Sentences;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** Gives a comparison the rows of a type's log, each in the group of its unit or its life. */
@Singleton
class LifeComparisonRecords extends KindSource<LifeComparisonInput> {
  private final LabelledRecords records;
  private final Sql sql;
  private final StorageHistory storage;

  LifeComparisonRecords(LabelledRecords records, Sql sql, StorageHistory storage) {
    super(LifeComparisonKind.ID, RecordTopic.EVENTS, RecordTopic.STORAGE);
    this.storage = storage;
    this.records = records;
    this.sql = sql;
  }

  @Override
  public Drawn<LifeComparisonInput> draw(LifeComparisonInput input, RecordScope scope) {
    return switch (input.grouping()) {
      case SITE -> bySite(input, scope);
      case BATCH -> byUnit(input, scope, "u.batch");
      case SUPPLIER -> byUnit(input, scope, "u.supplier");
      case LIFE -> byLife(input, scope);
      case PRESERVATION -> byPreservation(input, scope);
    };
  }

  /** Each stretch of usage counts at the site where it was run. */
  private Drawn<LifeComparisonInput> bySite(LifeComparisonInput input, RecordScope scope) {
    RecordScope.Named only = scope.site();
    requireSeveral(
        input,
        scope,
        only != null
            ? 1
            : sql.number(
                "select count(distinct site) from unit u left join unit_move m on m.unit_id = u.id"
                    + " and m.void_reason is null, unnest(array[u.site_id, m.from_site_id]) site"
                    + " where u.type_id = ? and u.void_reason is null",
                scope.type().id()));
    return grouped(input, scope, Observation::site);
  }

  /** The group is SQL for something that the unit {@code u} has. */
  private Drawn<LifeComparisonInput> byUnit(
      LifeComparisonInput input, RecordScope scope, String group) {
    RecordScope.Named site = scope.site();
    Where units =
        new Where()
            .always("u.void_reason is null and " + group + " is not null")
            .and("u.type_id = ?", scope.type().id())
            .always(site == null ? "true" : Departure.everAt(site.id()));
    Map<String, String> groups = new HashMap<>();
    FirstSpellings names = new FirstSpellings();
    sql.stream(
        "select u.serial, " + group + " from unit u" + units.sql() + "order by u.id",
        row -> groups.put(row.getString(1), names.of(row.getString(2))),
        units.arguments());
    requireSeveral(input, scope, groups.values().stream().distinct().count());
    return grouped(input, scope, row -> groups.get(row.serial()));
  }

  private static void requireSeveral(LifeComparisonInput input, RecordScope scope, long groups) {
    Require.that(
        groups > 1,
        "groupBy",
        "The units of %s do not name more than one %s, so there is nothing to compare. Give each unit its %2$s, or group by something else."
            .formatted(scope.describe(), input.grouping().code()));
  }

  private Drawn<LifeComparisonInput> grouped(
      LifeComparisonInput input, RecordScope scope, Function<Observation, @Nullable String> group) {
    String noun = input.grouping().code();
    Set<@Nullable String> leftOut = new HashSet<>();
    Drawn<LifeFitInput> rows =
        records.draw(
            scope,
            (row, firstLife) -> {
              String name = group.apply(row);
              if (name == null) {
                leftOut.add(row.serial());
              }
              return name == null ? null : row.byMode(null).inGroup(name);
            });
    Sentences warnings = new Sentences().addAll(rows.warnings());
    warnings.addCount(leftOut.size(), "unit", "Left out, with no " + noun + ": %s.");
    return new Drawn<>(input.on(rows.input()), rows.notes(), warnings.toList());
  }

  private Drawn<LifeComparisonInput> byLife(LifeComparisonInput input, RecordScope scope) {
    Drawn<LifeFitInput> rows =
        records.draw(
            scope,
            (row, firstLife) -> row.byMode(null).inGroup(firstLife ? "First life" : "Later lives"));
    Require.that(
        requireNonNull(rows.input().observations()).stream()
                .map(Observation::group)
                .distinct()
                .count()
            > 1,
        "groupBy",
        "The records of %s do not hold both first lives and lives after a renewal, so there is nothing to compare."
            .formatted(scope.describe()));
    List<String> notes = new ArrayList<>(rows.notes());
    notes.add(
        "A first life runs from new to the first renewal on record. Later lives follow an overhaul,"
            + " or any other work that the log marks as renewing.");
    return new Drawn<>(input.on(rows.input()), notes, rows.warnings());
  }

  private Drawn<LifeComparisonInput> byPreservation(LifeComparisonInput input, RecordScope scope) {
    new Checks()
        .that(
            scope.since() == null,
            "records.since",
            "Lots are watched from the day that they were placed, so leave this empty.")
        .that(
            scope.failureMode() == null,
            "records.failureMode",
            "Inspections in storage name no failure mode. Choose a component instead.")
        .done();
    List<StorageHistory.StoredLot> all = storage.lots(scope);
    List<StorageHistory.StoredLot> lots =
        all.stream().filter(lot -> lot.preservation() != null).toList();
    FirstSpellings names = new FirstSpellings();
    Require.that(
        lots.stream()
                .filter(lot -> !lot.ledger().inspected().isEmpty())
                .map(lot -> names.of(requireNonNull(lot.preservation())))
                .distinct()
                .count()
            > 1,
        "groupBy",
        "The inspected lots of %s do not name more than one preservation method, so there is nothing to compare. Give each lot its method, and call the lack of one “None”."
            .formatted(scope.describe()));
    InspectionRows found =
        InspectionRows.of(
            lots, scope, (lot, row) -> row.inGroup(names.of(requireNonNull(lot.preservation()))));
    Sentences warnings = new Sentences().addAll(found.warnings());
    warnings.addCount(
        all.size() - lots.size(), "lot", "Left out, with no preservation method: %s.");
    if (found.sites() > 1) {
      warnings.add(
          "The lots stand at %d sites. If a method was used more in a mild climate, it will look better than it is: choose one site."
              .formatted(found.sites()));
    }
    return new Drawn<>(
        new LifeComparisonInput(found.rows(), input.groupBy(), input.confidence(), null, true),
        found.notes(),
        warnings.toList());
  }
}
