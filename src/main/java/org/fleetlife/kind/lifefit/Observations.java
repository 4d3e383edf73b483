package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.repair.RepairLog;
import org.jspecify.annotations.Nullable;

/** Checks observations, and turns them into life data. */
public final class Observations {
  static final String FIELD = "observations";

  private static final int MOST_PROBLEMS = 100;
  private static final double MOST_COUNT = 1e9;
  private static final double LEAST_AGE = 1e-100;
  private static final double MOST_AGE = 1e100;

  private Observations() {}

  /** The rows as life data, or a refusal that names each faulty row. */
  public static LifeData toData(@Nullable List<Observation> observations) {
    if (observations == null || observations.isEmpty()) {
      throw new Refusal(FIELD, "There are no rows. Give each unit's age and whether it failed.");
    }
    LifeData.Builder data = LifeData.builder(observations.size());
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < observations.size() && problems.size() < MOST_PROBLEMS; i++) {
      try {
        add(data, checked(Require.given("time", observations.get(i))));
      } catch (Refusal refusal) {
        Problem problem = refusal.problems().get(0);
        problems.add(new Problem(FIELD + "[" + i + "]." + problem.field(), problem.message()));
      }
    }
    Refusal.throwIfAny(problems);
    return data.build();
  }

  /** The site of each row that {@link #toData} keeps; empty text for none. */
  static Stream<String> sites(List<Observation> rows) {
    return rows.stream()
        .filter(row -> requireNonNull(row.time()) > 0)
        .map(row -> requireNonNullElse(row.site(), "").strip());
  }

  /**
   * Checked rows as units' histories. Empty where they are none: grouped or inspected rows, or
   * lives that were sorted by length, whose order says nothing of what a repair did.
   */
  static Optional<RepairLog> toRepairLog(List<Observation> rows) {
    RepairLog log = new RepairLog(rows.size());
    Observation last = null;

    boolean sorted = true;
    for (Observation row : rows) {
      double entry = requireNonNullElse(row.entry(), 0.0);
      double time = requireNonNull(row.time());
      if (row.lastGood() != null || requireNonNullElse(row.count(), 1.0) > 1) {
        return Optional.empty();
      }
      if (time > 0) {
        double before = last == null ? 0 : requireNonNull(last.time());
        boolean same =
            last != null
                && Objects.equals(row.serial(), last.serial())
                && (row.serial() != null || entry == before);

        sorted &= !same || (entry == 0 && time >= before);
        log.add(same, entry, time, row.status() == Observation.Status.FAILED, null, null);
        last = row;
      }
    }
    return sorted ? Optional.empty() : Optional.of(log);
  }

  /** The row itself, or a refusal that names its faulty column. */
  static Observation checked(Observation row) {
    double time = age("time", Require.given("time", row.time()));
    Observation.Status status = Require.given("status", row.status());
    double entry = row.entry() == null ? 0 : age("entry", row.entry());
    Require.that(entry <= time, "entry", "The entry is after the time. It must not exceed it.");
    Double count = row.count();
    Require.that(
        count == null || (count >= 1 && count <= MOST_COUNT && count == Math.rint(count)),
        "count",
        "Must be a whole number from 1 to 1,000,000,000.");
    Double lastGood = row.lastGood();
    if (lastGood != null) {
      Require.that(
          status == Observation.Status.FAILED
              ? age("lastGood", lastGood) < time
              : age("lastGood", lastGood) <= time,
          "lastGood",
          "Must be below the time. Leave it empty where the age at failure is known exactly.");
      Require.that(
          lastGood >= entry || status == Observation.Status.SUSPENDED,
          "lastGood",
          "Must not be below the entry, at which the unit was sound.");
    }
    return row;
  }

  private static double age(String field, double value) {
    Require.that(
        Require.notNegative(field, value) == 0 || (value >= LEAST_AGE && value <= MOST_AGE),
        field,
        "Must be 0, or lie between 1e-100 and 1e100.");
    return value;
  }

  private static void add(LifeData.Builder data, Observation row) {
    double time = requireNonNull(row.time());
    double entry = row.entry() == null ? 0 : Math.abs(row.entry());
    long count = row.count() == null ? 1 : row.count().longValue();
    String serial = row.serial();
    data.unit(serial == null || serial.isBlank() ? null : serial.strip());
    if (row.status() == Observation.Status.SUSPENDED) {
      data.suspended(entry, time, count);
    } else if (row.lastGood() == null) {
      data.failed(entry, time, count);
    } else {
      data.foundFailed(entry, Math.abs(row.lastGood()), time, count);
    }
  }
}
