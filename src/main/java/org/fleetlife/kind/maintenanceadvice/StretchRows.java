package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.fleetlife.kind.examination.Stretch;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Between the rows of an input and the stretches that are examined. Those from the records are a
 * view, as a copy of a million rows would not fit beside them.
 */
final class StretchRows extends AbstractList<AdviceRow> implements RandomAccess {
  private static final int MOST_PROBLEMS = 100;

  private final List<Stretch> stretches;

  StretchRows(List<Stretch> stretches) {
    this.stretches = stretches;
  }

  /** Refuses rows that are faulty. */
  static List<Stretch> stretches(@Nullable List<AdviceRow> given) {
    if (given instanceof StretchRows view) {
      return view.stretches;
    }
    List<AdviceRow> rows = byUnit(checked(given));
    List<Stretch> all = new ArrayList<>(rows.size());
    Stretch before = null;
    int units = 0;
    for (int i = 0; i < rows.size(); i++) {
      AdviceRow row = rows.get(i);
      before = follows(rows, i) ? before : null;
      units += before == null ? 1 : 0;
      Stretch.Owner owner =
          new Stretch.Owner(
              units, row.serial(), row.siteName(), row.unitBatch(), row.usagePerYear());
      double entry = requireNonNullElse(row.entry(), 0.0);
      before =
          new Stretch(
              before != null && before.owner().equals(owner) ? before.owner() : owner,
              entry,
              requireNonNull(row.time()),
              requireNonNullElse(row.earlierUsage(), earlierUsage(before, entry)),
              Stretch.Ending.of(row.failed(), renewed(rows, i)),
              day(row.startDay()),
              day(row.endDay()),
              requireNonNullElse(row.eventCost(), Double.NaN),
              requireNonNullElse(row.lastCheck(), Double.NaN),
              row.unknownAge() == null
                  ? Stretch.Age.KNOWN
                  : Stretch.Age.valueOf(row.unknownAge().name()));
      all.add(before);
    }
    return all;
  }

  @Override
  public AdviceRow get(int index) {
    Stretch row = stretches.get(index);
    Stretch.Owner owner = row.owner();
    return new AdviceRow(
        owner.serial(),
        row.entry(),
        row.time(),
        row.failed() ? Observation.Status.FAILED : Observation.Status.SUSPENDED,
        owner.site().isEmpty() ? null : owner.site(),
        row.renewed(),
        row.earlier(),
        owner.usagePerYear(),
        LocalDate.ofEpochDay(row.from()),
        LocalDate.ofEpochDay(row.to()),
        Numbers.finiteOrNull(row.cost()),
        Numbers.finiteOrNull(row.lastCheck()),
        row.age() == Stretch.Age.KNOWN ? null : AdviceRow.UnknownAge.valueOf(row.age().name()),
        owner.batch());
  }

  @Override
  public int size() {
    return stretches.size();
  }

  private static int day(@Nullable LocalDate date) {
    return date == null ? Stretch.NO_DAY : (int) date.toEpochDay();
  }

  /** As the unit's row before shows it. */
  private static double earlierUsage(@Nullable Stretch before, double entry) {
    if (before == null) {
      return 0;
    }
    if (entry > 0) {
      return entry == before.time() ? before.earlier() : 0;
    }
    return before.failed() ? before.earlier() + before.time() : 0;
  }

  private static boolean follows(List<AdviceRow> rows, int i) {
    if (i == 0
        || i == rows.size()
        || !Objects.equals(rows.get(i).serial(), rows.get(i - 1).serial())) {
      return false;
    }
    return rows.get(i).serial() != null
        || (rows.get(i - 1).failed()
            && Objects.equals(rows.get(i).entry(), rows.get(i - 1).time()));
  }

  /**
   * A next row from 0 shows a renewal. A life that stands alone and ends in failure had one too.
   */
  private static @Nullable Boolean renewed(List<AdviceRow> rows, int i) {
    AdviceRow row = rows.get(i);
    if (row.renewed() != null) {
      return row.renewed();
    }
    if (follows(rows, i + 1)) {
      return requireNonNullElse(rows.get(i + 1).entry(), 0.0) == 0;
    }
    return (row.failed() && !follows(rows, i)) ? Boolean.valueOf(true) : null;
  }

  private static List<AdviceRow> checked(@Nullable List<AdviceRow> rows) {
    if (rows == null || rows.isEmpty()) {
      throw new Refusal(
          AdviceDataset.FIELD,
          "There are no rows. Choose a type's records, or give each unit's ages and failures.");
    }
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < rows.size() && problems.size() < MOST_PROBLEMS; i++) {
      try {
        Require.given("time", rows.get(i)).checked();
      } catch (Refusal refusal) {
        Problem problem = refusal.problems().get(0);
        problems.add(
            new Problem(AdviceDataset.FIELD + "[" + i + "]." + problem.field(), problem.message()));
      }
    }
    Refusal.throwIfAny(problems);
    return rows;
  }

  /** A table in order of date has its units' rows scattered. */
  private static List<AdviceRow> byUnit(List<AdviceRow> rows) {
    Map<String, List<AdviceRow>> units = new LinkedHashMap<>();
    rows.forEach(
        row ->
            units
                .computeIfAbsent(requireNonNullElse(row.serial(), ""), serial -> new ArrayList<>())
                .add(row));
    List<AdviceRow> ordered = new ArrayList<>(rows.size());
    units.values().forEach(ordered::addAll);
    return ordered;
  }
}
