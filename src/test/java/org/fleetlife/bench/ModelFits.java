package org.fleetlife.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifecomparison.LifeComparisonInput;
import org.fleetlife.kind.lifecomparison.LifeComparisonKind;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.kind.lifemodel.LifeModelInput;
import org.fleetlife.kind.lifemodel.LifeModelKind;
import org.fleetlife.kind.repaireffect.RepairEffectInput;
import org.fleetlife.kind.repaireffect.RepairEffectKind;
import org.fleetlife.kind.trend.TrendInput;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.compound.SimulatedLives;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;

/** Times each richer fit of 10,000 rows as a whole study: bounds, ranking, checks and charts. */
final class ModelFits {
  private static final int ROWS = 10_000;

  private final SplittableRandom random = new SplittableRandom(1);

  /** The lines of a table in Markdown. */
  List<String> table() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "| fit of 10,000 rows, with its report | first | median of the next 5 |",
                "|---|--:|--:|"));
    lines.add(model(LifeModel.MODES, i -> ofModes()));
    lines.add(model(LifeModel.MIXTURE, i -> row(SimulatedLives.MIXTURE)));
    lines.add(model(LifeModel.LIMITED, i -> row(SimulatedLives.LIMITED)));
    lines.add(model(LifeModel.DELAYED, i -> row(SimulatedLives.DELAYED)));
    List<Observation> sites =
        rows(i -> row(new Weibull(2.5, 700 + 100 * (i % 5))).inGroup("Site " + i % 5));
    lines.add(
        time(
            "life-comparison, 5 groups",
            new LifeComparisonKind(),
            new LifeComparisonInput(sites, null, null, null)));
    List<TrendInput.Run> runs = new ArrayList<>();
    for (int rows = 0; rows < ROWS; ) {
      List<Double> failures = SimulatedLives.repairs(new Weibull(3, 600), 0.3, 2500, random);
      runs.add(new TrendInput.Run(null, null, 2500.0, failures, null));
      rows += failures.size() + 1;
    }
    lines.add(
        time("repair-effect", new RepairEffectKind(), new RepairEffectInput(runs, null, null)));
    return lines;
  }

  private String model(LifeModel model, IntFunction<Observation> row) {
    return time(
        "life-model, " + model.code(),
        new LifeModelKind(),
        new LifeModelInput(model, rows(row), null, null));
  }

  private static List<Observation> rows(IntFunction<Observation> row) {
    return IntStream.range(0, ROWS).mapToObj(row).toList();
  }

  private Observation row(LifeLaw law) {
    double age = law.quantile(random.nextDouble());
    double end = random.nextDouble(600, 1600);
    return age < end ? Observation.failed(age) : Observation.suspended(end);
  }

  private Observation ofModes() {
    Observation wear = row(SimulatedLives.WEAR);
    double shock = SimulatedLives.SHOCK.quantile(random.nextDouble());
    return shock < wear.time() ? Observation.failed(shock).byMode("shock") : wear.byMode("wear");
  }

  private static <I> String time(String name, StudyKind<I, ?> kind, I input) {
    DoubleSupplier once =
        () -> {
          long start = System.nanoTime();
          assertThat(
                  kind.run(input, StudyContext.standalone(UsageUnit.HOURS))
                      .report()
                      .get()
                      .pictures())
              .isNotEmpty();
          return (System.nanoTime() - start) / 1e9;
        };
    return String.format(
        Locale.ROOT,
        "| %s | %.2f s | %.2f s |",
        name,
        once.getAsDouble(),
        DoubleStream.generate(once).limit(5).sorted().toArray()[2]);
  }
}
