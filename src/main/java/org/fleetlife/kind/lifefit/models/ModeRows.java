package org.fleetlife.kind.lifefit.models;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.spelling.FirstSpellings;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The failure mode of each row. Names that differ only in case or spacing are one mode. */
public final class ModeRows {
  /** The mode of the failures that name none. */
  public static final String UNNAMED = "Not recorded";

  private static final int MOST_MODES = 30;

  /** For each row that the life data keep: its mode, or null for a suspension. */
  private final List<@Nullable String> modeOfRow = new ArrayList<>();

  private final Map<String, Long> failures = new LinkedHashMap<>();

  private ModeRows() {}

  /** For checked rows. */
  public static ModeRows of(List<Observation> rows) {
    ModeRows modes = new ModeRows();
    FirstSpellings names = new FirstSpellings();
    for (Observation row : rows) {
      if (requireNonNull(row.time()) > 0) {
        String mode =
            row.status() == Observation.Status.FAILED
                ? names.of(requireNonNullElse(Texts.trimmed(row.mode()), UNNAMED))
                : null;
        modes.modeOfRow.add(mode);
        if (mode != null) {
          modes.failures.merge(mode, row.count() == null ? 1 : row.count().longValue(), Long::sum);
        }
      }
    }
    return modes;
  }

  /** Whether any failure among these rows, checked or not, names its mode. */
  public static boolean anyNamed(List<Observation> rows) {
    return rows.stream()
        .anyMatch(
            row ->
                row != null
                    && row.status() == Observation.Status.FAILED
                    && Texts.trimmed(row.mode()) != null);
  }

  /** The modes, the commonest first. */
  public List<String> names() {
    return failures.keySet().stream()
        .sorted(Comparator.comparingLong(mode -> -failures(mode)))
        .toList();
  }

  public long failures(String mode) {
    return failures.getOrDefault(mode, 0L);
  }

  /** Σ nₘ·ln(nₘ/n): the log-likelihood of the modes, were they dealt out alike at every age. */
  double logChanceOfModes() {
    double all = failures.values().stream().mapToDouble(Long::doubleValue).sum();
    return failures.values().stream()
        .mapToDouble(count -> count.doubleValue() * Math.log(count.doubleValue() / all))
        .sum();
  }

  /** For each mode all the rows, with the failures of the others as suspensions. */
  Map<String, LifeData> byMode(LifeData all) {
    Require.that(
        all.failures() > 0,
        "",
        "There are no failures in these data, so no life can be estimated.");
    Require.that(
        failures.size() > 1 || failures(UNNAMED) == 0,
        "observations",
        "No failure names its mode. Give each failure a mode, or choose another model.");
    Require.that(
        failures.size() <= MOST_MODES,
        "observations",
        "The failures name %s, and at most %d can be fitted together. Merge those that are alike, or fit one component at a time."
            .formatted(Numbers.count(failures.size(), "mode"), MOST_MODES));
    Map<String, LifeData> byMode = new LinkedHashMap<>();
    for (String mode : names()) {
      LifeData.Builder data = LifeData.builder(all.size());
      for (int row = 0; row < all.size(); row++) {
        if (mode.equals(modeOfRow.get(row))) {
          data.foundFailed(all.entry(row), all.lastGood(row), all.time(row), (long) all.count(row));
        } else {
          data.suspended(all.entry(row), all.time(row), (long) all.count(row));
        }
      }
      byMode.put(mode, data.build());
    }
    return byMode;
  }
}
