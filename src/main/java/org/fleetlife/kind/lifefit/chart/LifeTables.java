package org.fleetlife.kind.lifefit.chart;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;

/** The lives and the survival of any fitted law, with their bounds. */
public final class LifeTables {
  private final ShownLaw shown;
  private final ShownLaw.Band band;
  private final String age;

  /** For a law that has a band. */
  public LifeTables(ShownLaw shown, UsageUnit unit) {
    this.shown = shown;
    band = requireNonNull(shown.band());
    age = "Age (" + unit.symbol() + ")";
  }

  public Table lives() {
    List<List<Cell>> rows = new ArrayList<>();
    for (int percent : new int[] {1, 5, 10, 20, 50, 90}) {
      double share = percent / 100.0;
      Bounds bounds = band.bounds().quantile(share);
      boolean reached = shown.law().cdf(Double.POSITIVE_INFINITY) > share;
      rows.add(
          List.of(
              Cell.text(percent + "% (B" + percent + ")"),
              reached ? Cell.number(shown.law().quantile(share)) : Cell.text("never"),
              Cell.number(bounds.low()),
              Cell.number(bounds.high())));
    }
    return Table.of(
            shown.repaired() ? "Age at the first failure" : "Age by which a share has failed",
            List.of("Failed", age, "Lower bound", "Upper bound"),
            rows)
        .withNote("Two-sided " + band.label() + ".");
  }

  public Table survival() {
    double reach = Math.min(shown.data().oldest(), shown.law().quantile(0.995));
    double end = reach > 0 ? reach : shown.data().oldest();
    double step = roundStep(end / 6);
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 1; (i - 0.5) * step <= end; i++) {
      Bounds bounds = band.bounds().survival(i * step);
      rows.add(
          List.of(
              Cell.number(i * step),
              Cell.percent(shown.law().survival(i * step)),
              Cell.percent(bounds.low()),
              Cell.percent(bounds.high())));
    }
    return Table.of(
            "Chance of reaching an age without a failure",
            List.of(age, "Surviving", "Lower bound", "Upper bound"),
            rows)
        .withNote("Two-sided " + band.label() + ".");
  }

  /** The nearest of 1, 2, 2.5 or 5 times a power of ten. */
  private static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    return Stream.of(1.0, 2.0, 2.5, 5.0, 10.0)
        .map(multiple -> multiple * power)
        .min(Comparator.comparingDouble(step -> Math.abs(Math.log(step / rough))))
        .orElseThrow();
  }
}
