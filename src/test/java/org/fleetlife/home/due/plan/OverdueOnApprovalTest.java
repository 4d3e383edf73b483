package org.fleetlife.home.due.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class OverdueOnApprovalTest {
  @Test
  void overdueAdviceAnswersForOnlyOneOfTheTwoJobsThatTakeItsPlace() {
    List<Schedule> advice = List.of(job(2, Plan.Work.MAINTENANCE, Plan.Restart.ANY_RENEWAL));
    List<Schedule> both =
        List.of(job(3, Plan.Work.OVERHAUL, null), job(1, Plan.Work.MAINTENANCE, null));
    assertThat(OverdueOnApproval.added(advice, both)).isEqualTo(1);
    assertThat(OverdueOnApproval.added(both, advice)).isZero();
  }

  private static Schedule job(long study, Plan.Work work, Plan.@Nullable Restart restart) {
    return new Schedule(
        study,
        Plan.byLimit(work, 500, restart),
        new RecordScope.Named(1, "Pump"),
        UsageUnit.HOURS,
        null,
        null);
  }
}
