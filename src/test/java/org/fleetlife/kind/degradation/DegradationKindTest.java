package org.fleetlife.kind.degradation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.degradation.DegradationInput.Measured;
import org.fleetlife.report.Report;
import org.fleetlife.report.Tone;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.junit.jupiter.api.Test;

class DegradationKindTest {
  private static Outcome<DegradationResult> run(Double limit, Measured... rows) {
    return new DegradationKind()
        .run(
            new DegradationInput(0.0, limit, Arrays.asList(rows), null),
            StudyContext.standalone(UsageUnit.HOURS));
  }

  private static Measured row(String unit, double time, double value) {
    return new Measured(unit, time, value, null, null, null);
  }

  @Test
  void keepsTheOrderOfAppearanceAndPutsTheShortestLifeOnTopOfTheReport() {
    Outcome<DegradationResult> outcome =
        run(
            10.0,
            row("B", 1, 1),
            new Measured("A", 1.0, 95.0, "Seal", 100.0, 80.0),
            row("B", 2, 2),
            new Measured("A", 2.0, 90.0, "Seal", 100.0, 80.0),
            row("C", 1, -1),
            row("C", 2, -2));

    List<DegradationResult.UnitLife> units = outcome.result().units();
    assertThat(units).extracting(DegradationResult.UnitLife::unit).containsExactly("B", "A", "C");
    assertThat(units.get(0).life()).isCloseTo(10, within(1e-9));
    assertThat(units.get(2).life()).isNull();
    Report report = outcome.report().get();
    assertThat(report.answer())
        .startsWith("A is the first to reach its limit, after 4 years in storage, in “Seal”");
    assertThat(report.tables().get(0).rows().get(0).get(0).text()).isEqualTo("Seal");
  }

  @Test
  void saysSoWhenNothingDrifts() {
    Report report = run(10.0, row("A", 1, 0), row("A", 2, 0)).report().get();

    assertThat(report.answer()).startsWith("No unit drifts");
    assertThat(report.tone()).isEqualTo(Tone.CAUTION);
  }

  @Test
  void warnsOfPathsThatCarryLittleEvidence() {
    Outcome<DegradationResult> outcome =
        run(10.0, row("Once", 1, 1), row("Late", 1, 0), row("Late", 2, 0), row("Late", 3, 0.1));

    assertThat(outcome.result().units().get(0).rate()).isNull();
    assertThat(outcome.result().warnings())
        .anyMatch(text -> text.contains("only one time") && text.endsWith("Once."))
        .anyMatch(text -> text.contains("last inspection alone") && text.endsWith("Late."))
        .anyMatch(text -> text.contains("three times as far") && text.endsWith("Late."));
    assertThat(outcome.report().get().tables().get(0).rows()).hasSize(2);
  }

  @Test
  void namesTheCauseOfEachRefusal() {
    assertThatThrownBy(() -> run(0.0, row("A", 1, 1)))
        .hasMessageContaining("limit: The limit must differ");
    assertThatThrownBy(() -> run(null, row("A", 1, 1)))
        .hasMessageContaining("limit: A value is required");
    assertThatThrownBy(() -> run(9.0, row("A", 1, 1))).hasMessageContaining("two different times");
    assertThatThrownBy(() -> run(9.0, row("A", -1, 1)))
        .hasMessageContaining("measurements[0].time");
    assertThatThrownBy(() -> run(9.0, row("A", 1, 1), null))
        .hasMessageContaining("measurements[1]");
    assertThatThrownBy(() -> run(9.0, row("A", 1, 1), new Measured("A", 2.0, 2.0, null, 0.0, 8.0)))
        .hasMessageContaining("another nominal value or limit");
  }
}
