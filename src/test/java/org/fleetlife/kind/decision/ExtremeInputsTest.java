package org.fleetlife.kind.decision;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fleetlife.kind.accuracyplan.AccuracyPlanKind;
import org.fleetlife.kind.guaranteedinterval.GuaranteedIntervalKind;
import org.fleetlife.kind.maintenanceinterval.MaintenanceIntervalKind;
import org.fleetlife.kind.overhaulinterval.OverhaulIntervalKind;
import org.fleetlife.kind.readiness.ReadinessKind;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Report;
import org.fleetlife.report.svg.Svg;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever numbers are typed, a decision gives a refusal or an answer that is finite throughout.
 */
class ExtremeInputsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int TRIALS = Integer.getInteger("trials", 150);
  private static final double[] VALUES = {
    0, -1, 1e-320, 1e-30, 1e-9, 0.02, 0.5, 1 - 1e-16, 1, 1 + 3e-16, 1.0001, 2, 15, 50, 1e4, 1e6,
    1e30, 1e308
  };
  private static final List<String> LAWS =
      List.of(
          "{'distribution':'weibull','shape':2,'scale':9}",
          "{'distribution':'lognormal','mu':2,'sigma':0.5}",
          "{'distribution':'normal','mean':9,'standardDeviation':2}",
          "{'distribution':'erlang','phases':3,'mean':9}",
          "{'distribution':'fixed','value':9}",
          "null");

  private final Random random = new Random(2);

  static Stream<StudyKind<?, ?>> kinds() {
    return Stream.of(
        new OverhaulIntervalKind(),
        new AccuracyPlanKind(),
        new MaintenanceIntervalKind(),
        new GuaranteedIntervalKind(),
        new ReadinessKind());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  <I> void anAnswerIsFiniteOrRefused(StudyKind<I, ?> kind) throws Exception {
    int answered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      ObjectNode input =
          JSON.valueToTree(kind.examples().get(trial % kind.examples().size()).input());
      damage(input);
      answered += isAnswered(kind, JSON.treeToValue(input, kind.inputType())) ? 1 : 0;
    }
    assertThat(answered).isBetween(TRIALS / 5, TRIALS - 1);
  }

  private static <I> boolean isAnswered(StudyKind<I, ?> kind, I input) throws Exception {
    try {
      Outcome<?> outcome = kind.run(input, Studies.ALONE);
      Report report = outcome.report().get();
      String written =
          JSON.writeValueAsString(Arrays.asList(outcome.result(), outcome.plan(), report))
              + report.pictures().stream().map(Svg::draw).toList();
      assertThat(written.contains("NaN") || written.contains("Infinity")).as("%s", input).isFalse();
      return true;
    } catch (Refusal refusal) {
      assertThat(refusal.problems()).allMatch(problem -> !problem.field().isEmpty());
      return false;
    } catch (RuntimeException crash) {
      throw new AssertionError(input.toString(), crash);
    }
  }

  private void damage(ObjectNode node) throws Exception {
    for (Map.Entry<String, JsonNode> field : List.copyOf(node.properties())) {
      if (field.getValue().isObject() && random.nextInt(3) == 0) {
        field.setValue(JSON.readTree(LAWS.get(random.nextInt(LAWS.size())).replace('\'', '"')));
      }
      if (field.getValue() instanceof ObjectNode law) {
        damage(law);
      } else if (field.getValue().isNumber() && random.nextInt(node.size() + 2) < 2) {
        node.put(field.getKey(), VALUES[random.nextInt(VALUES.length)]);
      }
    }
  }
}
