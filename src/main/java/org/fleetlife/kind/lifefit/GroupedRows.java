package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlife.fleet.history.LifeRow;
import org.fleetlife.fleet.history.LifeRows;
import org.jspecify.annotations.Nullable;

/**
 * Life rows too many to hold, as counts at ages of four significant digits, site by site.
 *
 * <p>The likelihood is Σ ln h(failure) − Σ H(exit) + Σ H(entry), and the Kaplan-Meier estimate
 * counts the same three things. Neither asks which entry belongs to which exit. So only the three
 * tallies are kept, and rows are made again by pairing entries with exits in order of age.
 */
final class GroupedRows implements LifeRows.Sink {
  private static final int DIGITS = 4;

  /** Beyond this many counts the sites are pooled. Each count gives at most one row. */
  private static final int MOST_COUNTS = 1_000_000;

  private static final long NO_SITE = 0;

  private final int mostCounts;
  private final Map<Long, Tallies> known = new TreeMap<>();
  private final Map<Long, Tallies> unknown = new TreeMap<>();
  private int counts;
  private boolean pooled;
  private @Nullable LifeRow previous;

  /** By age, how many entered, failed and were suspended. */
  private static final class Tallies {
    static final int ENTERED = 0;
    static final int FAILED = 1;
    static final int SUSPENDED = 2;

    final Map<Double, long[]> byAge = new HashMap<>();

    /** Gives 1 if the count is a new one, else 0. */
    int count(double age, int what) {
      return byAge.computeIfAbsent(age, first -> new long[3])[what]++ == 0 ? 1 : 0;
    }

    void take(Tallies other) {
      other.byAge.forEach(
          (age, more) -> {
            long[] sums = byAge.computeIfAbsent(age, first -> new long[3]);
            Arrays.setAll(sums, what -> sums[what] + more[what]);
          });
    }
  }

  GroupedRows() {
    this(MOST_COUNTS);
  }

  GroupedRows(int mostCounts) {
    this.mostCounts = mostCounts;
  }

  @Override
  public void add(LifeRow row, boolean ageUnknown) {
    Tallies tallies =
        (ageUnknown ? unknown : known)
            .computeIfAbsent(
                pooled ? NO_SITE : requireNonNullElse(row.siteId(), NO_SITE),
                site -> new Tallies());
    // An entry at the age of a failure reads as a minimal repair, so other entries lie between.
    boolean goesOn =
        previous != null
            && previous.time() == row.entry()
            && previous.serial().equals(row.serial());
    counts += tallies.count(rounded(row.entry(), !goesOn), Tallies.ENTERED);
    counts +=
        tallies.count(
            rounded(row.time(), false), row.failed() ? Tallies.FAILED : Tallies.SUSPENDED);
    previous = row;
    if (counts > mostCounts && !pooled) {
      pooled = true;
      pool(known);
      pool(unknown);
    }
  }

  /** Call it once, after the last row. */
  List<Observation> observations(boolean withUnknownAges, Map<Long, String> sites) {
    if (withUnknownAges) {
      unknown.forEach(
          (site, tallies) -> known.computeIfAbsent(site, first -> new Tallies()).take(tallies));
    }
    List<Observation> rows = new ArrayList<>();
    known.forEach((site, tallies) -> pair(tallies, sites.get(site), rows));
    return rows;
  }

  String warning() {
    return "There are too many events to keep a row for each, so ages are rounded to four digits"
        + " and counted. The saved rows are those counts, and name no unit. The fit does not"
        + " check what the repairs did."
        + (pooled ? " Nor does it compare the sites." : "");
  }

  private static void pool(Map<Long, Tallies> bySite) {
    Tallies all = new Tallies();
    bySite.values().forEach(all::take);
    bySite.clear();
    bySite.put(NO_SITE, all);
  }

  /** Each row enters before it ends, so the k-th entry never lies above the k-th exit. */
  private static void pair(Tallies tallies, @Nullable String site, List<Observation> rows) {
    List<Map.Entry<Double, long[]>> ages =
        tallies.byAge.entrySet().stream().sorted(Map.Entry.comparingByKey()).toList();
    int first = 0;
    for (Map.Entry<Double, long[]> exit : ages) {
      for (int what = Tallies.FAILED; what <= Tallies.SUSPENDED; what++) {
        long left = exit.getValue()[what];
        while (left > 0) {
          while (ages.get(first).getValue()[Tallies.ENTERED] == 0) {
            first++;
          }
          Map.Entry<Double, long[]> entry = ages.get(first);
          long count = Math.min(left, entry.getValue()[Tallies.ENTERED]);
          entry.getValue()[Tallies.ENTERED] -= count;
          left -= count;
          rows.add(
              new Observation(
                  null,
                  // Rounding can turn the two round where they lie within one step.
                  entry.getKey() <= exit.getKey() ? entry.getKey() : exit.getKey(),
                  exit.getKey(),
                  what == Tallies.FAILED ? Observation.Status.FAILED : Observation.Status.SUSPENDED,
                  (double) count,
                  null,
                  site));
        }
      }
    }
  }

  /** To the nearest step or, if asked, to the middle between two steps. */
  private static double rounded(double age, boolean between) {
    if (age == 0) {
      return 0;
    }
    int power = DIGITS - 1 - (int) Math.floor(Math.log10(age));
    double scale = Math.pow(10, Math.abs(power));
    double steps = power < 0 ? age / scale : age * scale;
    double whole = between ? Math.floor(steps) + 0.5 : Math.rint(steps);
    return power < 0 ? whole * scale : whole / scale;
  }
}
