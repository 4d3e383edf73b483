package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.observed.ObservedSurvival;
import org.fleetlife.model.replacement.UpkeepHistory;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Checked rows of units and years, gathered by unit. */
final class FleetYears {
  private static final String FIELD = "unitYears";
  private static final int FEWEST_RETIREMENTS = 3;

  /** Units bought within about four years of each other, and logged for five, reach this. */
  private static final double AGE_FOLLOWS_DATE = 0.8;

  final UpkeepHistory history;
  final List<String> unknownAges = new ArrayList<>();
  private final List<List<UnitYear>> units = new ArrayList<>();

  FleetYears(List<UnitYear> rows, double inflation, double downtimeCostPerHour) {
    Map<String, List<UnitYear>> bySerial = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      String path = FIELD + "[" + i + "]";
      UnitYear row = Require.given(path, rows.get(i)).checked(path + ".");
      String serial = requireNonNull(row.serial());
      List<UnitYear> own = bySerial.computeIfAbsent(serial, key -> new ArrayList<>());
      if (own.stream()
          .anyMatch(
              other -> other.age() == null || row.age() == null || other.age().equals(row.age()))) {
        throw new Refusal(
            path + ".age",
            "The unit %s needs one row for each year of age, each with its age."
                .formatted(Texts.quoted(serial)));
      }
      own.add(row);
    }
    bySerial.forEach(
        (serial, own) -> {
          if (own.get(0).age() == null) {
            unknownAges.add(serial);
          } else {
            units.add(own);
          }
        });
    history =
        new UpkeepHistory(
            units.stream()
                .map(
                    own ->
                        own.stream().map(row -> row.spell(inflation, downtimeCostPerHour)).toList())
                .toList());
  }

  /** The units whose age is known. */
  int size() {
    return units.size();
  }

  /** The first row of each unit in service. */
  List<UnitYear> inService() {
    return units.stream().map(own -> own.get(0)).filter(row -> row.ageNow() != null).toList();
  }

  long retiredBefore(double age) {
    return units.stream()
        .map(own -> own.get(0).retiredAt())
        .filter(at -> at != null && at < age)
        .count();
  }

  boolean hasDowntime() {
    return rows().anyMatch(row -> requireNonNullElse(row.downtimeHours(), 0.0) > 0);
  }

  /**
   * The age by which half are retired, by Kaplan and Meier; null if it is not reached. The mean of
   * the retirements alone would leave out every unit that has been kept.
   */
  @Nullable Double retirementAge() {
    if (retiredBefore(Double.POSITIVE_INFINITY) < FEWEST_RETIREMENTS) {
      return null;
    }
    LifeData.Builder lives = LifeData.builder();
    for (List<UnitYear> own : units) {
      UnitYear first = own.get(0);
      Double retired = first.retiredAt();
      double lastYear =
          own.stream().mapToDouble(row -> requireNonNull(row.age())).max().orElseThrow();
      double end =
          retired == null
              ? Math.min(lastYear, requireNonNullElse(first.ageNow(), lastYear))
              : retired;
      double entry =
          Math.max(
              0,
              end - own.stream().mapToDouble(UnitYear::daysWatched).sum() / UnitYear.DAYS_A_YEAR);
      if (end > entry && retired == null) {
        lives.suspended(entry, end, 1);
      } else if (end > entry) {
        lives.failed(entry, end, 1);
      }
    }
    ObservedSurvival kept = ObservedSurvival.of(lives.build());
    return IntStream.range(0, kept.size())
        .filter(step -> kept.survival(step) <= 0.5)
        .mapToObj(kept::age)
        .findFirst()
        .orElse(null);
  }

  /** Whether the units were bought so close together that older always means later. */
  boolean ageFollowsDate() {
    SimpleRegression line = new SimpleRegression();
    rows()
        .filter(row -> row.yearsAgo() != null && row.daysWatched() > 0)
        .forEach(row -> line.addData(requireNonNull(row.age()), -requireNonNull(row.yearsAgo())));
    return line.getR() > AGE_FOLLOWS_DATE;
  }

  private Stream<UnitYear> rows() {
    return units.stream().flatMap(List::stream);
  }
}
