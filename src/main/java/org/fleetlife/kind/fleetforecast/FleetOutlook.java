package org.fleetlife.kind.fleetforecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.forecast.CountLaw;
import org.fleetlife.model.life.forecast.Demand;
import org.fleetlife.model.life.forecast.Exposure;
import org.fleetlife.model.life.forecast.Forecast;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.StudyContext;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** A checked forecast input, worked out. */
final class FleetOutlook {
  static final double CONFIDENCE = 0.9;

  private static final int MOST_AT_RISK = 20;
  private static final int MOST_COMPONENTS = 100;

  final @Nullable FittedLife fit;
  final List<String> doubts;
  final boolean renewed;
  final double serviceLevel;
  final int months;
  final List<Exposure> fleet;
  final Demand demand;
  private final FleetForecastInput input;
  private final UsageUnit unit;
  private final Forecast forecast;

  FleetOutlook(FleetForecastInput input, StudyContext context) {
    this.input = input;
    unit = context.usageUnit();
    fit = context.parent() == null ? null : FittedLife.of(context.parent());
    doubts = fit == null ? List.of() : fit.doubts();
    Require.that(
        fit == null || input.life() == null,
        "life",
        "The study that this one draws on fixes the life. Leave it out, or leave out “from”.");
    FittedLife fitted = fit;
    Checks checks = new Checks();
    Optional<LifeLaw> life = checks.found(() -> fitted == null ? input.typedLife() : fitted.law());
    Optional<Double> level =
        checks.found(
            () ->
                Require.level("serviceLevel", Require.given("serviceLevel", input.serviceLevel())));
    Optional<Integer> period = checks.found(input::checkedMonths);
    Optional<List<Exposure>> units = checks.found(() -> OutlookDataset.exposures(input));
    checks.also(input::checkedInterval).done();
    renewed = input.restoration() == FleetForecastInput.Repair.RENEWED;
    serviceLevel = level.orElseThrow();
    months = period.orElseThrow();
    fleet = units.orElseThrow();
    forecast = Forecast.of(life.orElseThrow(), fleet, renewed);
    demand = fit == null ? forecast.demand() : forecast.demand(fit.lawDraws(context.seed()));
  }

  FleetForecastResult result() {
    long spares = demand.law().quantile(serviceLevel);
    if (spares >= CountLaw.MOST) {
      throw new Refusal(
          "The fit is too uncertain at these ages to size a stock. Shorten the period, or fit"
              + " again with a known shape.");
    }
    double[] planned =
        fleet.stream().anyMatch(one -> one.plan() != null)
            ? forecast.plannedByPeriod(months)
            : null;
    return new FleetForecastResult(
        forecast.expected(),
        spares,
        fit == null ? null : forecast.demand().law().quantile(serviceLevel),
        fit == null ? null : demand.meanBounds(CONFIDENCE).asList(),
        Arrays.stream(forecast.byPeriod(months)).boxed().toList(),
        mostAtRisk(),
        components(),
        warnings(),
        planned == null ? null : Double.valueOf(Arrays.stream(planned).sum()),
        planned == null ? null : Arrays.stream(planned).boxed().toList());
  }

  private List<FleetForecastResult.UnitRisk> mostAtRisk() {
    return IntStream.range(0, fleet.size())
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -forecast.expected(index)))
        .limit(MOST_AT_RISK)
        .map(this::risk)
        .toList();
  }

  private FleetForecastResult.UnitRisk risk(int index) {
    String serial = requireNonNull(input.units()).get(index).serial();
    return new FleetForecastResult.UnitRisk(
        serial == null || serial.isBlank() ? "Unit " + (index + 1) : serial.strip(),
        fleet.get(index).age(),
        fleet.get(index).usage(),
        forecast.expected(index),
        forecast.risk(index));
  }

  private List<FleetForecastResult.ComponentSpares> components() {
    Map<String, Long> counts = new TreeMap<>();
    List<FleetForecastInput.ComponentHistory> given =
        requireNonNullElse(input.components(), List.of());
    for (int i = 0; i < given.size(); i++) {
      String path = "components[" + i + "]";
      FleetForecastInput.ComponentHistory history = Require.given(path, given.get(i));
      long failures = Require.given(path + ".failures", history.failures());
      Require.that(
          failures >= 1 && failures <= 1_000_000_000,
          path + ".failures",
          "Must be from 1 to 1,000,000,000.");
      counts.merge(Require.given(path + ".name", history.name()), failures, Long::sum);
    }
    long all = counts.values().stream().mapToLong(Long::longValue).sum();
    return counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST_COMPONENTS)
        .map(
            entry -> {
              double share = (double) entry.getValue() / (double) all;
              return new FleetForecastResult.ComponentSpares(
                  entry.getKey(),
                  share,
                  share * forecast.expected(),
                  demand.ofComponent(entry.getValue(), all).quantile(serviceLevel));
            })
        .toList();
  }

  private List<String> warnings() {
    if (fit == null) {
      return List.of(
          "The life's parameters are taken as exact. If they were estimated, this stock is too"
              + " small: start from the life fit to allow for its error.");
    }
    List<String> warnings = new ArrayList<>();
    if (fit.minimalRepair() == renewed) {
      warnings.add(
          renewed
              ? "The fit rests on repairs that kept the age, but this forecast takes each failure"
                  + " to renew the part."
              : "The fit shows no unit going on after a failure, but this forecast takes repairs"
                  + " to keep the age. If failed parts are replaced, choose renewal.");
    }
    double seen = fit.data().oldest();
    long beyond = fleet.stream().filter(one -> one.oldest() > 1.5 * seen).count();
    if (beyond > 0 && (!renewed || fit.law().survival(seen) > 0.1)) {
      warnings.add(
          "The forecast takes %s far past the greatest age in the fit, %s %s. There it rests on the shape of the curve alone."
              .formatted(Numbers.count(beyond, "unit"), Numbers.format(seen), unit.symbol()));
    }
    return warnings;
  }
}
