package org.fleetlife.kind.runinfit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fleetlife.kind.runinfit.RunInFitInput.Count;
import org.fleetlife.kind.runinfit.RunInFitInput.Run;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.model.runin.TimedRuns;
import org.fleetlife.study.Example;

/** Synthetic inputs: the model's paper prints no data. */
final class RunInFitExamples {
  private RunInFitExamples() {}

  static List<Example<RunInFitInput>> all() {
    List<Count> counts =
        List.of(
            new Count(0.0, 8.0, 15.0, 26.0),
            new Count(8.0, 24.0, 15.0, 29.0),
            new Count(24.0, 48.0, 15.0, 21.0),
            new Count(48.0, 96.0, 15.0, 18.0),
            new Count(96.0, 144.0, 10.0, 9.0));
    return List.of(
        new Example<>(
            "Synthetic: 20 runs with failure times", runs(new SettlingRate(0.02, 0.23, 0.05))),
        new Example<>("Synthetic: counts in bins", new RunInFitInput(null, counts, 0.9)),
        new Example<>("Synthetic: a rate that does not fall", runs(SettlingRate.constant(0.02))));
  }

  private static RunInFitInput runs(SettlingRate rate) {
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      double duration = 96 + 24 * (i % 4);
      List<Double> times =
          TimedRuns.draw(rate, duration, 1, random)
              .map(time -> Math.ceil(10 * time) / 10)
              .sorted()
              .boxed()
              .toList();
      runs.add(new Run("R-" + (101 + i), duration, times));
    }
    return new RunInFitInput(runs, null, 0.9);
  }
}
