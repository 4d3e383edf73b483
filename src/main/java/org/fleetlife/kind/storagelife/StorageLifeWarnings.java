package org.fleetlife.kind.storagelife;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.storage.PublishedEstimate;
import org.fleetlife.report.Numbers;
import org.fleetlife.storage.TimeScale;
import org.jspecify.annotations.Nullable;

/** What a reader should know before trusting a storage life. */
final class StorageLifeWarnings {
  private static final int FEW_FAILURES = 10;
  private static final double DEPARTURE = 0.1;
  private static final double FAILED_AT_START = 0.02;

  private StorageLifeWarnings() {}

  static List<String> of(StorageFit fit, PublishedEstimate published) {
    LifeData data = fit.data();
    TimeScale scale = fit.scale();
    List<String> warnings = new ArrayList<>();
    if (data.failures() < FEW_FAILURES) {
      warnings.add(
          "The fit rests on only %s. Plan by the lower bound."
              .formatted(Numbers.count(data.failures(), "failure")));
    }
    if (Math.max(fit.at(), fit.storageTime()) > data.oldest()) {
      warnings.add(
          "The data end at %s. Figures beyond that rest on the normal law alone."
              .formatted(scale.format(data.oldest())));
    }
    if (fit.life().cdf(0) > FAILED_AT_START) {
      warnings.add(
          ("The fitted normal law has %s failing before storage begins, so it suits these data"
                  + " poorly. Try a life fit, which compares other distributions.")
              .formatted(Numbers.percent(fit.life().cdf(0))));
    }
    if (data.deadOnArrival() > 0) {
      warnings.add(
          "Left out as already failed at time 0: %s."
              .formatted(Numbers.count(data.deadOnArrival(), "unit")));
    }
    if (departs(fit, published)) {
      warnings.add(departure(fit, published));
    }
    return List.copyOf(warnings);
  }

  /** Outside the fit's bounds, or more than a tenth away from it, in mean or in deviation. */
  private static boolean departs(StorageFit fit, PublishedEstimate published) {
    Bounds mean = fit.region().mean();
    return published.mean() < mean.low()
        || published.mean() > mean.high()
        || far(published.mean(), fit.life().mean())
        || far(published.standardDeviation(), fit.life().standardDeviation());
  }

  private static boolean far(@Nullable Double value, double fitted) {
    return value != null && Math.abs(value - fitted) > DEPARTURE * Math.abs(fitted);
  }

  private static String departure(StorageFit fit, PublishedEstimate published) {
    LifeData data = fit.data();
    return ("The published estimate (mean %s, deviation %s) departs from the fit (%s and %s). Its"
            + " formula serves only when nearly all of many units have failed; here %s of %s have."
            + " Use the fit.")
        .formatted(
            fit.scale().format(published.mean()),
            Numbers.format(published.standardDeviation(), 3),
            Numbers.format(fit.life().mean(), 3),
            Numbers.format(fit.life().standardDeviation(), 3),
            Numbers.count(data.failures()),
            Numbers.count(data.failures() + data.suspensions()));
  }
}
