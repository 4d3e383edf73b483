package org.fleetlife.kind.lifecomparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fleetlife.kind.decision.Studies;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Outcome;
import org.junit.jupiter.api.Test;

class LifeComparisonKindTest {
  private final LifeComparisonKind kind = new LifeComparisonKind();

  @Test
  void saysWhoIsWorseAndByHowMuch() {
    Outcome<LifeComparisonResult> outcome = kind.run(kind.examples().get(0).input(), Studies.ALONE);
    LifeComparisonResult result = outcome.result();
    assertThat(result.reference()).isEqualTo("Inland");
    assertThat(outcome.report().get().answer())
        .startsWith(
            "“Coast” is worse: its life is "
                + Numbers.percent(result.scales().get("Coast") / result.scales().get("Inland")));
  }

  @Test
  void likeGroupsAreSaidToDifferAboutOneTimeInTwenty() {
    Random random = new Random(1);
    long alarms =
        Stream.generate(() -> run(lives("a", random, 2), lives("b", random, 2)))
            .limit(200)
            .filter(outcome -> outcome.result().pValue() < 0.05)
            .count();
    assertThat(alarms).isBetween(3L, 20L);
    assertThat(
            run(lives("a", new Random(2), 2), lives("b", new Random(2), 2)).report().get().answer())
        .startsWith("The data show no difference");
  }

  @Test
  void warnsOfSeparateShapes() {
    Random random = new Random(3);
    assertThat(run(lives("a", random, 0.8), lives("b", random, 4)).result().warnings())
        .anyMatch(warning -> warning.startsWith("Separate shapes fit clearly better"));
  }

  @Test
  void aGroupWithNoFailuresHasABoundAndNoScale() {
    Outcome<LifeComparisonResult> outcome =
        run(
            lives("a", new Random(4), 2),
            List.of(Observation.suspended(1500).times(60).inGroup("b")));
    assertThat(outcome.result().scales()).containsEntry("b", null);
    assertThat(outcome.result().reference()).isEqualTo("a");
    assertThat(outcome.result().groups().get(1).ratioBounds().get(0)).isGreaterThan(3);
    assertThat(outcome.report().get().answer())
        .contains("“a” is worse than “b”, which has had no failures", "at most");
  }

  @Test
  void refusesOneGroupAndARowWithNone() {
    assertThatThrownBy(() -> run(lives("a", new Random(5), 2), lives(" A", new Random(6), 2)))
        .hasMessageContaining("nothing to compare");
    assertThat(
            Studies.faultyFields(
                () -> run(lives("a", new Random(5), 2), List.of(Observation.failed(5)))))
        .containsExactly("observations[40].group");
  }

  private Outcome<LifeComparisonResult> run(List<Observation> one, List<Observation> other) {
    return kind.run(
        new LifeComparisonInput(
            Stream.concat(one.stream(), other.stream()).toList(), null, null, null),
        Studies.ALONE);
  }

  private static List<Observation> lives(String group, Random random, double shape) {
    return Studies.lives(random, shape, 40).stream().map(row -> row.inGroup(group)).toList();
  }
}
