package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeData;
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
    return toData(observations, row -> {});
  }

  /** Shows each sound row on the way, so that a million are walked only once. */
  static LifeData toData(@Nullable List<Observation> observations, Consumer<Observation> each) {
    if (observations == null || observations.isEmpty()) {
      throw new Refusal(FIELD, "There are no rows. Give each unit's age and whether it failed.");
    }
    LifeData.Builder data = LifeData.builder(observations.size());
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < observations.size() && problems.size() < MOST_PROBLEMS; i++) {
      try {
        Observation row = checked(Require.given("time", observations.get(i)));
        add(data, row);
        each.accept(row);
      } catch (Refusal refusal) {
        Problem problem = refusal.problems().get(0);
        problems.add(new Problem(FIELD + "[" + i + "]." + problem.field(), problem.message()));
      }
    }
    Refusal.throwIfAny(problems);
    return data.build();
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

  static void add(LifeData.Builder data, Observation row) {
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
