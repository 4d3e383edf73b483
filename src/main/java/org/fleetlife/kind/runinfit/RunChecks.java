package org.fleetlife.kind.runinfit;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlife.kind.runinfit.RunInFitInput.Count;
import org.fleetlife.kind.runinfit.RunInFitInput.Run;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.runin.Bin;
import org.fleetlife.model.runin.BinnedRuns;
import org.fleetlife.model.runin.RunInData;
import org.fleetlife.model.runin.TimedRuns;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** Checks an input's rows, and turns them into the model's data. */
final class RunChecks {
  private static final double SHORTEST = 1e-12;
  private static final double LONGEST = 1e15;
  private static final long MOST_COUNTED = 100_000_000;
  private static final int FEWEST_STRETCHES = 3;
  private static final int MOST_STRETCHES = 500;

  private RunChecks() {}

  static RunInData toData(RunInFitInput input) {
    boolean timed = !input.runList().isEmpty();
    boolean binned = !input.binList().isEmpty();
    Require.that(timed || binned, "runs", "Give runs with their failure times, or counts in bins.");
    Require.that(!timed || !binned, "bins", "Give either runs or bins, not both.");
    return timed ? timed(input.runList()) : binned(input.binList());
  }

  static double duration(String field, @Nullable Double value) {
    return hour(field, Require.positive(field, Require.given(field, value)));
  }

  static double failure(String field, @Nullable Double value, double duration) {
    double time = hour(field, value);
    if (time > duration) {
      throw new Refusal(
          field,
          "The failure at %s h lies after the run's end at %s h."
              .formatted(Numbers.entered(time), Numbers.entered(duration)));
    }
    return time;
  }

  /** The prefix goes before each field's name. */
  static Bin bin(String prefix, Count count) {
    double from = hour(prefix + "from", count.from());
    double to = hour(prefix + "to", count.to());
    Require.that(to > from, prefix + "to", "A bin must end after it begins.");
    long units = whole(prefix + "units", count.units());
    Require.that(units > 0, prefix + "units", "Must be 1 or more.");
    return new Bin(from, to, (double) units, whole(prefix + "failures", count.failures()));
  }

  private static RunInData timed(List<Run> runs) {
    DoubleStream.Builder durations = DoubleStream.builder();
    DoubleStream.Builder times = DoubleStream.builder();
    for (int i = 0; i < runs.size(); i++) {
      String path = "runs[" + i + "]";
      Run run = Require.given(path, runs.get(i));
      double duration = duration(path + ".duration", run.duration());
      durations.add(duration);
      for (int j = 0; j < run.times().size(); j++) {
        times.add(failure(path + ".failures[" + j + "]", run.times().get(j), duration));
      }
    }
    return TimedRuns.of(durations.build(), times.build().filter(time -> time > 0));
  }

  private static RunInData binned(List<Count> counts) {
    BinnedRuns data =
        new BinnedRuns(
            IntStream.range(0, counts.size())
                .mapToObj(
                    i -> bin("bins[" + i + "].", Require.given("bins[" + i + "]", counts.get(i))))
                .toList());
    Require.that(
        data.stretches() >= FEWEST_STRETCHES,
        "bins",
        "The rate has three parameters, so it needs counts for at least three different stretches"
            + " of hours.");
    Require.that(
        data.stretches() <= MOST_STRETCHES,
        "bins",
        "At most "
            + MOST_STRETCHES
            + " different stretches can be fitted. Join some, or give each failure's hour.");
    Require.that(
        data.failures() <= MOST_COUNTED,
        "bins",
        "At most " + Numbers.count(MOST_COUNTED, "failure") + " can be fitted.");
    return data;
  }

  private static double hour(String field, @Nullable Double value) {
    double hour = Require.notNegative(field, Require.given(field, value));
    Require.that(
        hour == 0 || (hour >= SHORTEST && hour <= LONGEST),
        field,
        "Must lie between 10⁻¹² and 10¹⁵ hours.");
    return Math.abs(hour);
  }

  private static long whole(String field, @Nullable Double value) {
    double count = Require.notNegative(field, Require.given(field, value));
    Require.that(
        count == Math.rint(count) && count <= MOST_COUNTED,
        field,
        "Must be a whole number, at most " + Numbers.count(MOST_COUNTED) + ".");
    return (long) count;
  }
}
