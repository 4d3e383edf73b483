package org.fleetlife.kind.storageregression;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.kind.storageregression.StorageRegressionResult.Forecast;
import org.fleetlife.kind.storageregression.StorageRegressionResult.LongestStorage;
import org.fleetlife.model.storage.FisherTest;
import org.fleetlife.model.storage.LinearFit;
import org.fleetlife.report.Numbers;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.study.report.Sentences;
import org.jspecify.annotations.Nullable;

/** What a reader should know before trusting a regression. */
final class RegressionWarnings {
  /** The least R² that Zavidov and Scherbo accept. */
  static final double LEAST_R_SQUARED = 0.5;

  private static final double HIGH_INFLATION = 10;
  private static final int FEW_DEGREES = 5;

  private final FactorTable table;
  private final LinearFit fit;
  private final Sentences warnings = new Sentences();

  private RegressionWarnings(Regression regression) {
    table = regression.table();
    fit = regression.fit();
  }

  static List<String> of(
      Regression regression,
      @Nullable FisherTest lackOfFit,
      @Nullable Forecast forecast,
      @Nullable LongestStorage longest) {
    RegressionWarnings found = new RegressionWarnings(regression);
    PlannedStorage planned = regression.planned();
    if (planned != null) {
      found.extrapolation(planned, longest, regression.term());
    }
    found.warnings.addIf(
        forecast != null && forecast.clipped(),
        "The forecast or a bound of it fell outside 0 to 100%, and was clipped to that range.");
    found.quality(lackOfFit);
    found.factors(regression.term());
    return found.warnings.toList();
  }

  private void extrapolation(PlannedStorage planned, @Nullable LongestStorage longest, int term) {
    double[] setting = planned.setting();
    List<Integer> outside = planned.outside(fit);
    for (int j : outside) {
      warnings.add(
          ("The forecast lies outside the observed range: %s is %s, and the data run from %s to %s."
                  + " Nothing shows that the model holds there.")
              .formatted(
                  table.names().get(j),
                  Numbers.format(setting[j]),
                  Numbers.format(fit.least(j)),
                  Numbers.format(fit.greatest(j))));
    }
    if (outside.isEmpty()) {
      double[] probe =
          planned.complete()
              ? setting
              : planned.settingAfter((fit.least(term) + fit.greatest(term)) / 2);
      double farthest =
          IntStream.range(0, table.rows())
              .mapToDouble(i -> fit.leverage(table.setting(i)))
              .max()
              .orElse(0);
      warnings.addIf(
          fit.leverage(probe) > farthest * (1 + 1e-9),
          "Each planned value was observed, but their combination lies outside the observed"
              + " conditions. Nothing shows that the model holds there.");
    }
    if (longest != null && longest.years() > fit.greatest(term)) {
      warnings.add(
          "The longest storage lies beyond the longest observed, %s, so it is an extrapolation."
              .formatted(TimeScale.YEARS.format(fit.greatest(term))));
    }
  }

  private void quality(@Nullable FisherTest lackOfFit) {
    FisherTest overall = fit.overallTest();
    warnings.addIf(
        overall == null,
        "The rows lie exactly on the model, so there is no F test and the intervals have no width."
            + " Check that they are observations, not computed values.");
    warnings.addIf(
        overall != null && !overall.exceedsCritical(),
        "The overall F test fails: these factors explain no more than chance would.");
    warnings.addIf(
        fit.rSquared() <= LEAST_R_SQUARED,
        "R² is %s, and the method asks for more than 0.5. Something that matters is missing."
            .formatted(Numbers.format(fit.rSquared(), 3)));
    warnings.addIf(
        lackOfFit != null && lackOfFit.exceedsCritical(),
        "The lack-of-fit test fails: the rows depart from a linear model by more than repeated"
            + " rows differ. Look for a curve in the residuals.");
    FisherTest curvature = table.curvature(fit);
    warnings.addIf(
        curvature != null && curvature.exceedsCritical(),
        "The residuals follow a curve, so the linear model runs too high in some conditions and too"
            + " low in others. See on the residual chart which way it errs near your forecast.");
    warnings.addIf(
        fit.residualDegrees() < FEW_DEGREES,
        "There are few rows for this many factors, so the errors are themselves uncertain.");
  }

  private void factors(int term) {
    List<String> entangled =
        IntStream.range(0, fit.factorCount())
            .filter(j -> fit.varianceInflation(j) > HIGH_INFLATION)
            .mapToObj(table.names()::get)
            .toList();
    warnings.addIf(
        !entangled.isEmpty(),
        ("These factors are nearly collinear (variance inflation above 10), so their separate"
                + " effects are poorly known: %s.")
            .formatted(String.join(", ", entangled)));
    warnings.addIf(
        term >= 0 && table.shares() && fit.coefficient(term) >= 0,
        "The fitted share does not fall with time in storage, so no longest storage can be given.");
    warnings.addIf(
        term >= 0 && !table.shares(),
        "Some of the response lies outside 0 to 1, so it is not read as a share: nothing is"
            + " clipped, and there is no longest storage. If it is in percent, divide it by 100.");
    warnings.addIf(
        term >= 0 || IntStream.range(0, table.rows()).anyMatch(i -> !table.site(i).isEmpty()),
        "Rows from one site follow the same units and are not independent, so the errors and"
            + " intervals are optimistic.");
  }
}
