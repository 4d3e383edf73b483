package org.fleetlife.kind.storagelife;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlife.kind.lifefit.Observations;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.fit.LikelihoodRegion;
import org.fleetlife.model.life.fit.NoEstimate;
import org.fleetlife.model.life.observed.ObservedSurvival;
import org.fleetlife.model.storage.PublishedEstimate;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** A normal storage life fitted to a checked input. */
record StorageFit(
    LifeData data,
    LifeDistribution life,
    LikelihoodRegion region,
    ObservedSurvival observed,
    double at,
    double required,
    double confidence,
    TimeScale scale) {
  private static final double USUAL_LEVEL = 0.9;
  private static final double LONGEST = 1e100;
  private static final int MOST_TERMS = 30;

  /** The checks may hold faults of the input's other values, which are refused with these. */
  static StorageFit of(StorageLifeInput input, Checks checks) {
    Optional<LifeData> rows = checks.found(() -> Observations.toData(input.observations()));
    double at =
        checks.found(() -> Require.notNegative("at", Require.given("at", input.at()))).orElse(0.0);
    double required = requireNonNullElse(input.requiredSurvival(), USUAL_LEVEL);
    double confidence = requireNonNullElse(input.confidence(), USUAL_LEVEL);
    checks
        .that(at <= LONGEST, "at", "Must be at most 1e100.")
        .also(() -> Require.level("requiredSurvival", required))
        .also(() -> Require.that(1 - required < 1, "requiredSurvival", "This is too close to 0."))
        .also(() -> Require.level("confidence", confidence))
        .done();
    LifeData data = rows.orElseThrow();
    LifeFit fit = fit(data);
    return new StorageFit(
        data,
        fit.distribution(),
        fit.region(confidence),
        ObservedSurvival.of(data),
        at,
        required,
        confidence,
        TimeScale.orYears(input.timeUnit()));
  }

  private static LifeFit fit(LifeData data) {
    try {
      return LifeFit.of(data, Family.NORMAL);
    } catch (NoEstimate none) {
      throw new Refusal(
          none.getMessage()
              + " Only failures from ageing or corrosion count. Fit again after further"
              + " inspections; until then, measure a drifting parameter for a degradation study,"
              + " or make a storage forecast from analogue types.");
    }
  }

  /** When the chance of being sound falls to the required level. */
  double storageTime() {
    return Math.max(0, life.quantile(1 - required));
  }

  Bounds storageTimeBounds() {
    return region.quantile(1 - required).map(time -> Math.max(0, time));
  }

  /** How far tables and charts reach: past the data, and to the times asked about within reason. */
  double horizon() {
    double wanted = Math.max(Math.max(at, storageTime()), life.quantile(0.9));
    return Math.max(data.oldest(), Math.min(wanted, 3 * data.oldest()));
  }

  StorageLifeResult result() {
    PublishedEstimate published = PublishedEstimate.of(data);
    Map<String, List<@Nullable Double>> bounds = new LinkedHashMap<>();
    region.parameters().forEach((name, range) -> bounds.put(name, range.asList()));
    bounds.put("survival", region.survival(at).asList());
    bounds.put("storageTime", storageTimeBounds().asList());
    return new StorageLifeResult(
        life.mean(),
        life.standardDeviation(),
        life.survival(at),
        storageTime(),
        bounds,
        terms(),
        published,
        data.failures(),
        data.suspensions(),
        StorageLifeWarnings.of(this, published));
  }

  /** Every year or, where that gives too many or too few rows, another round step. */
  private List<StorageLifeResult.Term> terms() {
    double horizon = horizon();
    double step = horizon >= 3 && horizon <= MOST_TERMS ? 1 : roundStep(2 * horizon / MOST_TERMS);
    return IntStream.rangeClosed(1, (int) Math.ceil(horizon / step))
        .mapToObj(k -> BigDecimal.valueOf(k * step).round(MathContext.DECIMAL32).doubleValue())
        .map(time -> term(time, data.hasIntervals() ? step / 4 : 0))
        .toList();
  }

  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * DoubleStream.of(1, 2, 5).filter(k -> k * power >= least).findFirst().orElse(10);
  }

  /** Inspections seldom fall on the very day, so one within the leeway stands for this time. */
  private StorageLifeResult.Term term(double time, double leeway) {
    Bounds range = region.survival(time);
    return new StorageLifeResult.Term(
        time,
        life.survival(time),
        range.low(),
        range.high(),
        time - leeway <= data.oldest() ? observed.at(time + leeway) : null);
  }
}
