package org.fleetlife.kind.storagelife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.degradation.DegradationResult;
import org.fleetlife.kind.degradation.DegradationResult.UnitLife;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.report.Tone;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.fleetlife.web.Checks;
import org.junit.jupiter.api.Test;

class StorageLifeKindTest {
  private static Outcome<StorageLifeResult> run(
      Double at, double required, List<Observation> rows) {
    return new StorageLifeKind()
        .run(
            new StorageLifeInput(rows, at, required, 0.9, null),
            StudyContext.standalone(UsageUnit.HOURS));
  }

  /** Yearly inspections, for some years, of units whose life is normal with mean 12 and σ 3. */
  private static List<Observation> inspected(Random random, int units, int years) {
    return DoubleStream.generate(() -> Math.max(1, Math.ceil(12 + 3 * random.nextGaussian())))
        .limit(units)
        .mapToObj(
            found ->
                found > years
                    ? Observation.suspended(years)
                    : Observation.foundFailed(found - 1, found))
        .toList();
  }

  @Test
  void onExactCompleteLivesThePublishedEstimateIsTheSampleMeanAndDeviation() {
    StorageLifeResult result =
        run(
                5.0,
                0.5,
                List.of(
                    Observation.failed(7), Observation.failed(3), Observation.failed(5).times(2)))
            .result();

    assertThat(result.mean()).isCloseTo(5, within(1e-7));
    assertThat(result.standardDeviation()).isCloseTo(Math.sqrt(2), within(1e-7));
    assertThat(result.survival()).isCloseTo(0.5, within(1e-7));
    assertThat(result.storageTime()).isCloseTo(5, within(1e-7));
    assertThat(result.published().mean()).isEqualTo(5);
    assertThat(result.published().standardDeviation()).isCloseTo(Math.sqrt(8.0 / 3), within(1e-12));
  }

  @Test
  void recoversAKnownLifeWhereThePublishedEstimateDoesNot() {
    Outcome<StorageLifeResult> outcome = run(10.0, 0.9, inspected(new Random(1), 4000, 12));
    StorageLifeResult result = outcome.result();

    assertThat(result.mean()).isCloseTo(12, within(0.2));
    assertThat(result.standardDeviation()).isCloseTo(3, within(0.2));
    assertThat(result.published().mean()).isCloseTo(29, within(2.5));
    assertThat(result.warnings()).singleElement().asString().contains("published estimate");
    assertThat(result.survivalByTime().get(9).time()).isEqualTo(10);
    assertThat(result.survivalByTime().get(9).observed()).isCloseTo(0.748, within(0.02));
    assertThat(result.survivalByTime().get(12).observed()).isNull();
    assertThat(outcome.report().get().answer()).startsWith("Inspect or re-preserve after 8.");
  }

  @Test
  void theBoundsOnTheStorageTimeHoldTheTruthAsOftenAsStated() {
    Random random = new Random(2);
    double truth = 12 - 3 * 1.281552;
    int held = 0;
    for (int trial = 0; trial < 300; trial++) {
      Bounds bounds =
          StorageFit.of(
                  new StorageLifeInput(inspected(random, 60, 12), 10.0, 0.9, 0.9, null),
                  new Checks())
              .storageTimeBounds();
      held += bounds.low() <= truth && truth <= bounds.high() ? 1 : 0;
    }
    assertThat(held / 300.0).isBetween(0.85, 0.95);
  }

  @Test
  void anInspectionAFewDaysLateStandsForItsYear() {
    List<Observation> rows =
        List.of(
            Observation.foundFailed(0, 2.02).times(2),
            Observation.foundFailed(2.02, 3.97).times(3),
            Observation.suspended(3.97).times(5));

    List<StorageLifeResult.Term> years = run(4.0, 0.9, rows).result().survivalByTime();

    assertThat(years.get(1).observed()).isCloseTo(0.8, within(1e-9));
    assertThat(years.get(3).observed()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void saysSoWhenNoTermKeepsTheLevel() {
    Outcome<StorageLifeResult> outcome =
        run(
            1.0,
            0.99,
            List.of(Observation.failed(0.1), Observation.failed(1), Observation.failed(9)));

    assertThat(outcome.result().storageTime()).isZero();
    assertThat(outcome.result().warnings())
        .anyMatch(text -> text.contains("before storage begins"));
    assertThat(outcome.report().get().tone()).isEqualTo(Tone.CAUTION);
  }

  @Test
  void namesTheCauseOfEachRefusal() {
    List<Observation> sound = List.of(Observation.suspended(5).times(40));
    assertThatThrownBy(() -> run(5.0, 0.9, sound))
        .hasMessageContainingAll("no failures", "degradation study");
    assertThatThrownBy(() -> run(-1.0, 0.9, sound)).hasMessageStartingWith("at:");
    assertThatThrownBy(() -> run(5.0, 1, sound)).hasMessageStartingWith("requiredSurvival:");
  }

  @Test
  void takesEachUnitsFirstLifeFromADegradationStudyAndSuspendsTheBest() {
    DegradationResult lives =
        new DegradationResult(
            List.of(
                new UnitLife("A", "Seal", 1.0, -1.0, 14.0, 8),
                new UnitLife("B", "Seal", 0.0, 0.1, null, 7),
                new UnitLife("A", "Cell", 2.0, -2.0, 11.0, 8),
                new UnitLife("C", "Seal", null, null, null, 1)),
            List.of());

    assertThat(DegradationLives.of(lives))
        .containsExactly(Observation.failed(11).of("A"), Observation.suspended(7).of("B"));
  }
}
