package org.fleetlife.kind.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.Tables;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.StudyContext;
import org.junit.jupiter.api.Test;

class TrendKindTest {
  private static final StudyContext HOURS = StudyContext.standalone(UsageUnit.HOURS);

  private final TrendKind kind = new TrendKind();
  private final Dataset<TrendInput> dataset = kind.dataset().orElseThrow();
  private final TrendInput example = kind.examples().get(0).input();

  @Test
  void theExampleWorsensAndNamesItsBadUnit() {
    assertThat(kind.run(example, HOURS).report().get().answer())
        .contains("getting worse", "K-6 fails far more often");
  }

  @Test
  void frozenRowsKeepTheResultWithItsRanking() {
    TrendInput thawed = Tables.pasted(dataset, example, Tables.written(dataset, example));
    assertThat(kind.run(thawed, HOURS).result()).isEqualTo(kind.run(example, HOURS).result());
  }

  @Test
  void anUnsortedLogIsRankedByComponent() {
    TrendResult result =
        run(
            """
            unit,time,event,component,downtime,cost
            A,100,end,,,
            B,30,failure,Pump,2,0.10
            A,60,failure,Fan,,
            A,20,failure,Pump,3,0.20
            B,100,end,,,
            """);
    assertThat(result.meanCumulative()).isEqualTo(1.5);
    assertThat(result.components())
        .containsExactly(
            new TrendResult.Cause("Pump", 2, 5.0, 0.3),
            new TrendResult.Cause("Fan", 1, null, null));
    assertThat(result.modes()).isEmpty();
  }

  @Test
  void runsThatStopAtAFailureOrShortOfTheAgeAreFlagged() {
    TrendResult result = run("unit,time,event\nA,10,failure\nA,40,failure");
    assertThat(result.meanCumulativeBounds()).isNull();
    assertThat(String.join(" ", result.warnings())).contains("stop at a failure", "understated");
  }

  @Test
  void badRunsAreRefused() {
    assertThatThrownBy(() -> run("unit,time,event\nA,50,failure\nA,40,end"))
        .hasMessageContainingAll("runs[0].failures[0]", "from 0 to 40");
    assertThatThrownBy(() -> run("unit,time,event\nA,40,end")).hasMessageContaining("no failures");
  }

  private TrendResult run(String table) {
    return kind.run(Tables.pasted(dataset, example, table), HOURS).result();
  }
}
