package org.fleetlife.kind.readiness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlife.kind.decision.Studies.ALONE;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.Studies;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.junit.jupiter.api.Test;

class ReadinessKindTest {
  private static final String PAPER =
      "'mtbf':40,'standbyFailureRate':0,'meanRepairTime':0.44,'checkPeriod':12,'checkDuration':0.1,'useDuration':0.15,'fullyOnShare':0.001,'fullSwitchOnSuccess':0.95,'partialSwitchOnSuccess':0.99,'callUpTime':0,'waitTime':0.25,'missionReliability':0.99,'target':0.95";

  private final ReadinessKind kind = new ReadinessKind();

  @Test
  void thePapersExampleReadsAsASentence() {
    Outcome<ReadinessResult> outcome = kind.run(kind.examples().get(0).input(), ALONE);
    assertThat(outcome.report().get().answer())
        .isEqualTo(
            "Readiness is 95.12%, which meets the target of 95%. The mean repair time may rise to"
                + " 0.4667 h; it is now 0.44 h.");
    assertThat(outcome.headline().value()).isEqualTo(outcome.result().maxRepairTime());
    assertThat(outcome.report().get().method())
        .anyMatch(text -> text.contains("no period is best"));
  }

  @Test
  void aMissedTargetSaysWhatWouldMeetIt() {
    assertThat(answer("'standbyFailureRate':0.002"))
        .contains("misses the target", "bring the mean repair time down", "Checking every");
  }

  @Test
  void anUnreachableTargetSaysWhatCapsIt() {
    assertThat(answer("'target':0.995"))
        .contains("cannot be reached", "reliability of 99% caps it");
    assertThat(answer("'waitTime':0"))
        .contains("cannot be reached", "no time to mend a failed start");
  }

  @Test
  void kilometresAndDaysAreTurnedIntoHours() {
    double inHours = run("'mtbf':48", ALONE).result().readiness();
    StudyContext km = StudyContext.standalone(UsageUnit.KM);
    assertThat(Studies.faultyFields(() -> run("'mtbf':2400", km))).containsExactly("usagePerHour");
    assertThat(run("'mtbf':2400,'usagePerHour':50", km).result().readiness()).isEqualTo(inHours);
    ReadinessResult inDays = run("'mtbf':2", StudyContext.standalone(UsageUnit.DAYS)).result();
    assertThat(inDays.readiness()).isCloseTo(inHours, within(1e-14));
    assertThat(inDays.warnings()).anyMatch(warning -> warning.contains("calendar days"));
  }

  @Test
  void faultsAreNamed() {
    assertThat(
            Studies.faultyFields(
                () -> run("'firstPhaseShare':1,'fullSwitchOnSuccess':95,'target':0", ALONE)))
        .containsExactly("firstPhaseShare", "fullSwitchOnSuccess", "target");
  }

  private String answer(String changes) {
    return run(changes, ALONE).report().get().answer();
  }

  private Outcome<ReadinessResult> run(String changes, StudyContext context) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (String field : (PAPER + "," + changes).split(",", -1)) {
      fields.put(field.substring(0, field.indexOf(':')), field);
    }
    return Studies.run(kind, "{" + String.join(",", fields.values()) + "}", context);
  }

  @Test
  void theLeastMtbfJustMeetsTheTargetInTheUsageUnit() {
    String input =
        "{'mtbf':%s,'usagePerHour':30,'standbyFailureRate':0.0002,'meanRepairTime':4,'checkPeriod':168,'checkDuration':0.5,'useDuration':1,'fullyOnShare':1,'fullSwitchOnSuccess':0.985,'partialSwitchOnSuccess':0.99,'callUpTime':0.25,'waitTime':0.5,'missionReliability':0.995,'target':%s}";
    BiFunction<Double, Double, ReadinessResult> study =
        (mtbf, target) ->
            Studies.run(
                    new ReadinessKind(),
                    input.formatted(mtbf, target),
                    StudyContext.standalone(UsageUnit.KM))
                .result();
    double least = study.apply(300.0, 0.95).minMtbf();
    assertThat(study.apply(least, 0.95).readiness()).isCloseTo(0.95, within(1e-9));
    assertThat(study.apply(0.99 * least, 0.95).meetsTarget()).isFalse();
    assertThat(study.apply(300.0, 0.99).minMtbf()).isNull();
  }
}
