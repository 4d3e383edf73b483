package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.advice.History;
import org.fleetlife.model.life.repair.RepairLog;
import org.jspecify.annotations.Nullable;

/**
 * Checked rows as a history, with the sites that each of its groups stands for.
 *
 * @param sites empty text for the units with no site
 */
record Fleet(History history, List<List<String>> sites, long units) {
  /** Beyond this, the sites with the fewest failures share one life. */
  private static final int MOST_GROUPS = 12;

  private static final int MOST_PROBLEMS = 100;

  static Fleet of(@Nullable List<AdviceRow> given) {
    List<AdviceRow> rows = byUnit(checked(given));
    List<List<String>> sites = groups(rows);
    Map<String, Integer> groupOfSite = new HashMap<>();
    IntStream.range(0, sites.size())
        .forEach(group -> sites.get(group).forEach(site -> groupOfSite.put(site, group)));
    RepairLog log = new RepairLog(rows.size());
    int[] groups = new int[rows.size()];
    boolean anyYearly = rows.stream().anyMatch(row -> row.usagePerYear() != null);
    List<History.Working> working = new ArrayList<>();
    long units = 0;
    for (int i = 0; i < groups.length; i++) {
      AdviceRow row = rows.get(i);
      double time = requireNonNull(row.time());
      // A failure at age 0 is dead on arrival, and says nothing of wear.
      log.add(
          follows(rows, i),
          requireNonNullElse(row.entry(), 0.0),
          time,
          row.failed() && time > 0,
          renewed(rows, i),
          row.earlierUsage());
      groups[i] = requireNonNull(groupOfSite.get(row.siteName()));
      boolean last = i + 1 == groups.length || !follows(rows, i + 1);
      units += last ? 1 : 0;
      if (anyYearly ? row.usagePerYear() != null : last) {
        working.add(
            new History.Working(
                groups[i],
                Boolean.TRUE.equals(row.renewed()) ? 0 : time,
                log.planned(i) ? 0 : log.usage(i),
                requireNonNullElse(row.usagePerYear(), 0.0)));
      }
    }
    return new Fleet(new History(log, sites.size(), row -> groups[row], working), sites, units);
  }

  /** A group in words. */
  String name(int group) {
    List<String> names = sites.get(group);
    if (names.size() > 1) {
      return "Other sites";
    }
    return names.get(0).isEmpty() ? "No site" : names.get(0);
  }

  private static boolean follows(List<AdviceRow> rows, int i) {
    if (i == 0 || !Objects.equals(rows.get(i).serial(), rows.get(i - 1).serial())) {
      return false;
    }
    return rows.get(i).serial() != null
        || (rows.get(i - 1).failed()
            && Objects.equals(rows.get(i).entry(), rows.get(i - 1).time()));
  }

  /** A life that stands alone in a table and ends in failure was followed by a new one. */
  private static @Nullable Boolean renewed(List<AdviceRow> rows, int i) {
    AdviceRow row = rows.get(i);
    boolean alone = !follows(rows, i) && (i + 1 == rows.size() || !follows(rows, i + 1));
    return (row.renewed() == null && alone && row.failed()) ? Boolean.valueOf(true) : row.renewed();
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

  private static List<List<String>> groups(List<AdviceRow> rows) {
    Map<String, Integer> failures = new TreeMap<>();
    rows.forEach(row -> failures.merge(row.siteName(), row.failed() ? 1 : 0, Integer::sum));
    List<String> ranked =
        failures.entrySet().stream()
            .sorted(Comparator.comparingInt(site -> -site.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    int own = ranked.size() > MOST_GROUPS ? MOST_GROUPS - 1 : ranked.size();
    List<List<String>> groups =
        new ArrayList<>(ranked.stream().limit(own).sorted().map(List::of).toList());
    if (own < ranked.size()) {
      groups.add(ranked.stream().skip(own).sorted().toList());
    }
    return groups;
  }
}
