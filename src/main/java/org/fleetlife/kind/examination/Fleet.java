package org.fleetlife.kind.examination;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.fleetlife.model.advice.History;
import org.fleetlife.model.life.repair.RepairLog;

/**
 * Stretches as the history that the mathematics takes, with the sites that each group stands for.
 */
@API(status = INTERNAL)
public final class Fleet {
  /** Beyond this, the sites with the fewest failures share one life. */
  private static final int MOST_GROUPS = 12;

  private final List<List<String>> sites;
  private final Map<String, Integer> groupOfSite = new HashMap<>();
  private final List<History.Working> working = new ArrayList<>();
  private final long units;

  /**
   * From all the rows, so that neither the groups nor the units in use depend on what is mended.
   */
  Fleet(List<Stretch> rows) {
    sites = groups(rows);
    IntStream.range(0, sites.size())
        .forEach(group -> sites.get(group).forEach(site -> groupOfSite.put(site, group)));
    boolean anyYearly = rows.stream().anyMatch(row -> row.owner().usagePerYear() != null);
    long count = 0;
    for (int i = 0; i < rows.size(); i++) {
      Stretch row = rows.get(i);
      boolean last = i + 1 == rows.size() || !rows.get(i + 1).follows(row);
      count += last ? 1 : 0;
      if (anyYearly ? row.owner().usagePerYear() != null : last) {
        working.add(
            new History.Working(
                group(row),
                row.renewed() ? 0 : row.time(),
                row.planned() ? 0 : row.earlier() + row.time(),
                requireNonNullElse(row.owner().usagePerYear(), 0.0)));
      }
    }
    units = count;
  }

  /** Each group's sites; empty text stands for the units with no site. */
  public List<List<String>> sites() {
    return sites;
  }

  public long units() {
    return units;
  }

  public double usagePerYear() {
    return working.stream().mapToDouble(History.Working::usagePerYear).sum();
  }

  /** A group in words. */
  public String name(int group) {
    List<String> names = sites.get(group);
    if (names.size() > 1) {
      return "Other sites";
    }
    return names.get(0).isEmpty() ? "No site" : names.get(0);
  }

  int group(Stretch row) {
    return requireNonNull(groupOfSite.get(row.owner().site()));
  }

  /**
   * A failure at age 0 is dead on arrival, and says nothing of wear. In a set it is another part.
   */
  History history(List<Stretch> rows, boolean ofSets) {
    RepairLog log = new RepairLog(rows.size());
    int[] groups = new int[rows.size()];
    Stretch before = null;
    for (Stretch row : rows) {
      groups[log.size()] = group(row);
      boolean dead = row.failed() && row.time() + (ofSets ? row.earlier() : 0) == 0;
      log.add(
          row.follows(before),
          row.entry(),
          row.time(),
          row.failed() && !dead,
          row.ending() == Stretch.Ending.FAILURE ? null : Boolean.valueOf(row.renewed() && !dead),
          row.earlier());
      before = row;
    }
    return new History(log, sites.size(), row -> groups[row], working);
  }

  private static List<List<String>> groups(List<Stretch> rows) {
    Map<String, Integer> failures = new TreeMap<>();
    rows.forEach(row -> failures.merge(row.owner().site(), row.failed() ? 1 : 0, Integer::sum));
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
