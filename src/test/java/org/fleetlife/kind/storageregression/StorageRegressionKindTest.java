package org.fleetlife.kind.storageregression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Tone;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.junit.jupiter.api.Test;

class StorageRegressionKindTest {
  private final StorageRegressionKind kind = new StorageRegressionKind();
  private final StorageRegressionInput example = kind.examples().get(0).input();

  private Outcome<StorageRegressionResult> run(StorageRegressionInput input) {
    return kind.run(input, StudyContext.standalone(UsageUnit.HOURS));
  }

  private static StorageRegressionInput planned(
      StorageRegressionInput data, Map<String, Double> forecast, Double... others) {
    return new StorageRegressionInput(
        data.response(), data.factors(), data.sites(), forecast, List.of(others), 0.9, 0.9);
  }

  private StorageRegressionInput climates(double share, double[]... climates) {
    ShareRows rows = new ShareRows();
    for (double[] climate : climates) {
      for (int years = 1; years <= 6; years++) {
        rows.add("", years, climate[0], climate[1], Math.pow(share, years));
      }
    }
    return rows.into(example);
  }

  @Test
  void forecastsTheExampleNearItsTruthAndInvertsIt() {
    Outcome<StorageRegressionResult> outcome = run(example);
    StorageRegressionResult result = outcome.result();
    double longest = result.longestStorage().years();

    assertThat(result.forecast().value()).isCloseTo(0.806, within(0.01));
    assertThat(result.warnings()).singleElement().asString().contains("optimistic");
    assertThat(outcome.report().get().answer()).contains("after 6 years at 14 °C and 65% humidity");
    assertThat(
            run(planned(example, Map.of("years", longest, "temperature", 14.0, "humidity", 65.0)))
                .result()
                .forecast()
                .value())
        .isCloseTo(0.9, within(1e-12));
  }

  @Test
  void givesTheLongestStorageWithoutATerm() {
    Outcome<StorageRegressionResult> outcome =
        run(planned(example, Map.of("temperature", 14.0, "humidity", 65.0)));

    assertThat(outcome.result().forecast()).isNull();
    assertThat(outcome.report().get().answer()).startsWith("To keep 90% sound at 14 °C");
  }

  @Test
  void flagsAndClipsAForecastOutsideTheData() {
    Outcome<StorageRegressionResult> outcome =
        run(planned(example, Map.of("years", 2.0, "temperature", -20.0, "humidity", 40.0)));

    assertThat(outcome.result().forecast().value()).isEqualTo(1);
    assertThat(outcome.result().forecast().outsideRange()).containsExactly("temperature");
    assertThat(outcome.result().warnings())
        .anyMatch(text -> text.contains("temperature is -20"))
        .anyMatch(text -> text.contains("clipped"));
    assertThat(outcome.report().get().tone()).isEqualTo(Tone.CAUTION);
  }

  @Test
  void flagsAnUnseenCombinationOfSeenValues() {
    assertThat(
            run(planned(example, Map.of("years", 5.0, "temperature", 4.0, "humidity", 35.0)))
                .result()
                .warnings())
        .anyMatch(text -> text.contains("combination"));
  }

  @Test
  void warnsOfACurveThoughNoSettingIsRepeated() {
    StorageRegressionResult result =
        run(climates(0.6, new double[] {4, 80}, new double[] {20, 40}, new double[] {9, 50}))
            .result();

    assertThat(result.lackOfFit()).isNull();
    assertThat(result.warnings()).anyMatch(text -> text.contains("follow a curve"));
  }

  @Test
  void takesAnyFactorsAndDoesNotClipAResponseThatIsNoShare() {
    StorageRegressionInput table =
        example.withRows(
            List.of(12.0, 21.0, 33.0, 40.0), Map.of("salt", List.of(1.0, 2.0, 3.0, 4.0)), null);

    Outcome<StorageRegressionResult> outcome = run(planned(table, Map.of(), 2.5));

    assertThat(outcome.result().forecast().value()).isCloseTo(26.5, within(1e-12));
    assertThat(outcome.report().get().answer())
        .startsWith("Expect a response of 26.5 at salt = 2.5");
  }

  @Test
  void knowsTheUsualFactorsUnderOtherHeaders() {
    List<String> headers = List.of("temp*years", "Mean temp, °C", "RH", "Storage_years");

    assertThat(Arrays.stream(FactorRole.values()).map(role -> role.placeIn(headers)))
        .containsExactly(3, 1, 2);
  }

  @Test
  void namesTheCauseOfEachRefusal() {
    double[] cold = {4, 80};
    double[] dry = {20, 40};
    assertThatThrownBy(() -> run(climates(0.9, cold))).hasMessageContaining("single site");
    assertThatThrownBy(() -> run(climates(0.9, cold, dry)))
        .hasMessageContainingAll("collinear", "two climates");
    assertThatThrownBy(() -> run(climates(1, cold, dry, new double[] {9, 50})))
        .hasMessageContaining("no failures");
    assertThatThrownBy(() -> run(climates(0.9, cold, dry, new double[] {9, 140})))
        .hasMessageContaining("factors.humidity[12]: A relative humidity of 140%");
    assertThatThrownBy(() -> run(planned(example, Map.of("temperature", 9.0, "humidity", 140.0))))
        .hasMessageContaining("forecast.humidity: A relative humidity of 140%");
    assertThatThrownBy(() -> run(planned(example, Map.of("temperature", 9.0))))
        .hasMessageContaining("forecast.humidity: A forecast needs");
    assertThatThrownBy(
            () -> run(example.withRows(List.of(0.9, 0.8), Map.of("x", List.of(1.0, 2.0)), null)))
        .hasMessageContaining("Too few rows");
    assertThatThrownBy(
            () -> run(example.withRows(List.of(0.9, 0.8), Map.of("x", List.of(1.0)), null)))
        .hasMessageContaining("factors.x: Has 1 value");
  }
}
