package org.fleetlife.kind.lifefit.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.derived.DerivedRow;
import org.fleetlife.exchange.table.derived.DerivedRows;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which people tabulate lives, read as rows of entry, time and status: an age, two
 * dates, or the bounds between which an inspection found a failure.
 */
public final class LifeTable extends DerivedRows {
  public static final String AS_OF = "asOf";
  public static final List<Field> SETTINGS =
      List.of(
          RepeatedSerials.FIELD,
          Field.date(AS_OF, "Still in service on")
              .optional()
              .hint("For a table of dates: the day up to which those not removed have run."));
  public static final Map<String, String> HINTS =
      Map.of(
          "time",
          "The age reached; or give two dates, or two bounds",
          "entry",
          "The age at which the watch began",
          "count",
          "How many units share the row",
          "mode",
          "The way in which it failed",
          "group",
          "What a comparison sets it under",
          "lastGood",
          "The last age at which a failed unit was found sound",
          "installed",
          "With removed, in place of time",
          "removed",
          "Empty for one still in service",
          "lower",
          "With upper, in place of time: the failure lies between them");

  static final String FAILED = "failed";
  static final String SUSPENDED = "suspended";
  static final String LEFT = "left_censored";
  static final String INTERVAL = "interval_censored";
  private static final String[] IN_PLACE_OF_TIME = {"installed", "lower", "upper"};

  private final ReadOptions options;
  private final boolean asks;
  private final boolean dated;

  public LifeTable(Rows file, ReadOptions options, boolean asks) {
    super(file);
    this.options = options;
    this.asks = asks;
    List<String> has = file.columns();
    dated = has.contains("installed");
    boolean bounded = has.contains("lower") || has.contains("upper");
    Require.that(
        Stream.of(has.contains("time"), dated, bounded).filter(each -> each).count() == 1,
        "column.time",
        "Give the age in one way only: as time, as installed and removed, or as lower and upper.");
    Require.that(
        !dated || has.contains("removed"),
        "column.removed",
        "A life from dates needs the column of its end too.");
    Require.that(
        !bounded || has.containsAll(List.of("lower", "upper")),
        "column.time",
        "Bounds need both a lower and an upper column. A single column of ages is time.");
  }

  /**
   * A dataset's own columns, with the other ways to fill them. Bounds need its {@code lastGood}.
   */
  public static List<Column> columns(List<Column> own) {
    boolean bounds = own.stream().anyMatch(column -> column.name().equals("lastGood"));
    List<Column> all = new ArrayList<>();
    for (Column column : own) {
      all.add(
          switch (column.name()) {
            case "time" -> column.unless(IN_PLACE_OF_TIME);
            case "status" -> status(column, bounds).unless("installed", "lower", "upper", "mode");
            default -> column;
          });
    }
    all.add(
        Column.date(
                "installed",
                "install date",
                "installation date",
                "date installed",
                "fitted",
                "date fitted",
                "start date",
                "in service",
                "встановлено",
                "установлен")
            .insteadOf("time"));
    all.add(
        Column.date(
                "removed",
                "removal date",
                "date removed",
                "end date",
                "failure date",
                "знято",
                "снят")
            .insteadOf("time"));
    if (bounds) {
      all.add(
          bound(
              "lower",
              "lower bound",
              "lower limit",
              "low",
              "left",
              "from",
              "start time",
              "від",
              "от"));
      all.add(
          bound("upper", "upper bound", "upper limit", "high", "right", "to", "end time", "до"));
    }
    return all;
  }

  @Override
  public void forEach(Consumer<Row> action) {
    if (dated) {
      readDates(action);
    } else if (columns().contains("time")) {
      boolean byMode = columns().contains("mode") && !columns().contains("status");
      if (byMode) {
        note(StatusByMode.NOTE);
      }
      RepeatedSerials.read(
          byMode ? StatusByMode.of(file()) : file(),
          options,
          asks,
          this::note,
          row -> action.accept(InspectionBounds.ofTime(row)));
    } else {
      file().forEach(row -> action.accept(InspectionBounds.ofBounds(row)));
    }
  }

  @Override
  public @Nullable String unit(String column) {
    return dated ? Measures.DAYS : super.unit(column);
  }

  private void readDates(Consumer<Row> action) {
    LocalDate asOf = Params.NONE.with(AS_OF, options.text(AS_OF)).date(AS_OF);
    new Checks().past(AS_OF, asOf).done();
    if (!columns().contains("status")) {
      note("The table does not say why each was removed, so every removal counts as a failure.");
    }
    List<Integer> open = new ArrayList<>();
    file()
        .forEach(
            row -> {
              LocalDate installed = Require.given("installed", row.date("installed"));
              LocalDate removed = row.date("removed");
              Require.that(
                  removed == null || !removed.isBefore(installed),
                  "removed",
                  "Lies before the day on which it was installed.");
              if (asOf != null && installed.isAfter(asOf)) {
                warn(row, "Lives that began after " + asOf + " are left out.");
              } else if (removed != null && (asOf == null || !removed.isAfter(asOf))) {
                action.accept(
                    life(
                        row,
                        installed,
                        removed,
                        columns().contains("status") ? row.requiredText("status") : FAILED));
              } else if (asOf == null) {
                open.add(row.line());
              } else {
                if (removed != null || FAILED.equals(row.text("status"))) {
                  warn(
                      row,
                      "Rows with no removal by "
                          + asOf
                          + " count as suspended on that day, whatever their status.");
                }
                action.accept(life(row, installed, asOf, SUSPENDED));
              }
            });
    if (!open.isEmpty()) {
      throw new Refusal(
          AS_OF,
          "Line %s has no date of removal. Give the day up to which such units are known to have run."
              .formatted(lines().spot(open.get(0))));
    }
  }

  private static Row life(Row row, LocalDate from, LocalDate to, String status) {
    return InspectionBounds.ofTime(
        new DerivedRow(row)
            .with("time", BigDecimal.valueOf(ChronoUnit.DAYS.between(from, to)))
            .with("status", status));
  }

  private static Column status(Column own, boolean bounds) {
    Map<String, List<String>> choices = new LinkedHashMap<>(own.choices());
    choices.merge(
        SUSPENDED,
        List.of("right", "planned", "preventive", "scheduled", "in service"),
        (usual, more) -> Stream.concat(usual.stream(), more.stream()).toList());
    if (bounds) {
      choices.put(LEFT, List.of("Failed at some time before", "left"));
      choices.put(INTERVAL, List.of("Failed between two inspections", "interval"));
    }
    return Column.choice(own.name(), choices);
  }

  private static Column bound(String name, String... aliases) {
    return Column.number(name, aliases).with(Column.Trait.USAGE).insteadOf("time");
  }
}
