package org.fleetlife.kind.fleetforecast;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.renewal.Law;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * The input of a fleet forecast.
 *
 * @param shape of the Weibull life; a parent fit takes its place, and the scale's
 * @param serviceLevel the chance that the spares are enough
 * @param restoration what a failure's repair does; minimal unless given
 * @param months the length of the period that each unit's usage covers; 12 unless given
 * @param components earlier failures by component, whose shares divide the spares
 * @param life any other law, in place of the Weibull's shape and scale
 * @param plannedInterval an age at which every unit is renewed, in place of its own plan; 0 for
 *     none
 */
public record FleetForecastInput(
    @Nullable Double shape,
    @Nullable Double scale,
    @Nullable List<UnitOutlook> units,
    @Nullable Double serviceLevel,
    @Nullable Repair restoration,
    @Nullable Double months,
    @Nullable List<ComponentHistory> components,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Law life,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double plannedInterval) {
  private static final int MOST_MONTHS = 120;

  /** For a Weibull, or for the life of a parent. */
  public FleetForecastInput(
      @Nullable Double shape,
      @Nullable Double scale,
      @Nullable List<UnitOutlook> units,
      @Nullable Double serviceLevel,
      @Nullable Repair restoration,
      @Nullable Double months,
      @Nullable List<ComponentHistory> components) {
    this(shape, scale, units, serviceLevel, restoration, months, components, null, null);
  }

  /** What a repair does to the age. */
  public enum Repair implements Coded {
    MINIMAL,
    RENEWED
  }

  /**
   * A unit's present age, and the usage expected of it over the whole period.
   *
   * @param renewEvery the usage between its planned renewals; null where it has no plan
   * @param renewIn the usage until the next; unless given, what its age lacks to that interval
   * @param failureRestarts whether a failure that renews it starts the count again; true unless
   *     given
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record UnitOutlook(
      @Nullable String serial,
      @Nullable Double age,
      @Nullable Double usage,
      @Nullable Double renewEvery,
      @Nullable Double renewIn,
      @Nullable Boolean failureRestarts) {
    /** A unit with no plan. */
    public UnitOutlook(@Nullable String serial, @Nullable Double age, @Nullable Double usage) {
      this(serial, age, usage, null, null, null);
    }
  }

  /** How many of the recorded failures were a component's. */
  public record ComponentHistory(@Nullable String name, @Nullable Long failures) {}

  FleetForecastInput with(
      @Nullable List<UnitOutlook> rows, @Nullable List<ComponentHistory> histories) {
    return new FleetForecastInput(
        shape, scale, rows, serviceLevel, restoration, months, histories, life, plannedInterval);
  }

  int checkedMonths() {
    double value = requireNonNullElse(months, 12.0);
    Require.that(
        value >= 1 && value <= MOST_MONTHS && value == Math.rint(value),
        "months",
        "Must be a whole number from 1 to 120.");
    return (int) value;
  }

  @Nullable Double checkedInterval() {
    return plannedInterval == null
        ? null
        : Double.valueOf(Require.amount("plannedInterval", plannedInterval));
  }

  /** The life as it was typed, for a forecast that draws on no fit. */
  LifeLaw typedLife() {
    if (life == null) {
      new Checks()
          .also(() -> Require.positive("shape", Require.given("shape", shape)))
          .also(() -> Require.positive("scale", Require.given("scale", scale)))
          .done();
      return new Weibull(Require.given("shape", shape), Require.given("scale", scale));
    }
    InputChecks checks = new InputChecks();
    checks.that(
        shape == null && scale == null,
        "life",
        "Give either this life or a Weibull's shape and scale, not both.");
    LifeLaw law = life.lifeLaw(checks, "life");
    checks.refuseIfAny();
    return law;
  }
}
