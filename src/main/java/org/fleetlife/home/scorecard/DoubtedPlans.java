package org.fleetlife.home.scorecard;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.home.due.job.Schedules;
import org.fleetlife.sql.Where;

/** The approved plans that no longer hold, for those who are told of them. */
@ApplicationScoped
public class DoubtedPlans {
  private final Scorecards scorecards;

  private final Schedules schedules;

  DoubtedPlans(Scorecards scorecards, Schedules schedules) {
    this.schedules = schedules;
    this.scorecards = scorecards;
  }

  /** A plan that calls a manager back. The verdict is in the words of its badge. */
  public record DoubtedPlan(long studyId, String title, String verdict, String summary) {}

  /** On today's records, however long that takes. */
  public List<DoubtedPlan> all() {
    List<DoubtedPlan> doubted = new ArrayList<>();
    for (Scorecards.Checked plan : scorecards.allCheckedNow(schedules.standing(new Where()))) {
      Scorecard card = plan.card();
      if (card != null && card.callsBack()) {
        doubted.add(
            new DoubtedPlan(
                plan.studyId(),
                plan.title(),
                card.badge().text(),
                (card.summary() + " " + card.changedAdvice()).strip()));
      }
    }
    return doubted;
  }
}
