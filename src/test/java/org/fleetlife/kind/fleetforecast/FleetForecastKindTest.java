package org.fleetlife.kind.fleetforecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.LifeFitInput;
import org.fleetlife.kind.lifefit.LifeFitKind;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.lifefit.Tables;
import org.fleetlife.study.Example;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.StudyContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FleetForecastKindTest {
  private static final StudyContext HOURS = StudyContext.standalone(UsageUnit.HOURS);

  private final FleetForecastKind kind = new FleetForecastKind();
  private final FleetForecastInput example = kind.examples().get(0).input();

  private record Fit(LifeFitInput data) implements Parent {
    @Override
    public String kind() {
      return LifeFitKind.ID;
    }

    @Override
    public <I> I input(Class<I> type) {
      return type.cast(data);
    }

    @Override
    public <R> R result(Class<R> type) {
      return type.cast(new LifeFitKind().run(data, HOURS).result());
    }

    @Override
    public StudyContext context() {
      return HOURS;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"weibull", "lognormal", "normal", "exponential"})
  void aFitOfAnyFamilyStocksForItsOwnError(String family) {
    List<Observation> rows = new LifeFitKind().examples().get(1).input().observations();
    Parent fit = new Fit(new LifeFitInput(family, rows, null, null));
    Outcome<FleetForecastResult> outcome =
        kind.run(example, new StudyContext(UsageUnit.HOURS, fit, 1));
    FleetForecastResult result = outcome.result();
    assertThat(result.spares()).isGreaterThanOrEqualTo(result.sparesIfFitExact());
    assertThat(result.expectedFailures())
        .isStrictlyBetween(
            result.expectedFailuresBounds().get(0), result.expectedFailuresBounds().get(1));
    assertThat(outcome.report().get().answer()).contains(result.spares() + " spares");
  }

  @Test
  void aFitThatHoldsOnlyABoundIsRefused() {
    Parent bound = new Fit(new LifeFitInput(null, List.of(Observation.suspended(9)), null, 2.0));
    assertThatThrownBy(() -> kind.inherit(bound)).hasMessageContaining("lower bound");
  }

  @Test
  void monthsAndComponentsDivideTheTotal() {
    FleetForecastInput input =
        example.with(
            example.units(),
            List.of(
                new FleetForecastInput.ComponentHistory("Fan", 10L),
                new FleetForecastInput.ComponentHistory("Pump", 30L)));
    FleetForecastResult result = kind.run(input, HOURS).result();
    assertThat(result.byMonth()).hasSize(12).isSorted();
    assertThat(result.byMonth().stream().mapToDouble(month -> month).sum())
        .isCloseTo(result.expectedFailures(), within(1e-9));
    assertThat(result.components().get(0).name()).isEqualTo("Pump");
    assertThat(result.components().get(0).expectedFailures())
        .isCloseTo(0.75 * result.expectedFailures(), within(1e-9));
  }

  @Test
  void anIdleFleetNeedsNoSpares() {
    for (Example<FleetForecastInput> each : kind.examples()) {
      Outcome<FleetForecastResult> outcome =
          kind.run(fleet(each.input(), "age,usage\n500,0"), HOURS);
      assertThat(outcome.result().spares()).isZero();
      assertThat(outcome.report().get().answer()).contains("about 0 failures");
    }
  }

  @Test
  void absurdUsageIsRefusedUnderEitherRepair() {
    for (Example<FleetForecastInput> each : kind.examples()) {
      assertThatThrownBy(
              () -> kind.run(fleet(each.input(), "age,usage\n500,90000000000000"), HOURS))
          .hasMessageContaining("same unit");
    }
  }

  private FleetForecastInput fleet(FleetForecastInput input, String table) {
    return Tables.pasted(kind.dataset().orElseThrow(), input, table);
  }
}
