package org.fleetlife.kind.maintenanceinterval;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.kind.decision.FitBasis;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.renewal.Goal;
import org.fleetlife.kind.renewal.RenewalReport;
import org.fleetlife.kind.renewal.RenewalStudy;
import org.fleetlife.kind.renewal.Solution;
import org.fleetlife.model.maintenance.TimeLaw;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;

/** The report of a maintenance study. */
final class MaintenanceReport {
  private MaintenanceReport() {}

  static Report of(RenewalStudy study, TimeLaw life, Discount discount) {
    RenewalReport shared = new RenewalReport(study);
    Solution chosen = study.chosen();
    String answer = chosen.worthwhile() ? shared.advice("") : doesNotPay(shared, chosen, life);
    List<String> method = new ArrayList<>();
    method.add(
        "A part is maintained at a set age, or repaired if it fails sooner; either makes it as"
            + " new. Each criterion is the mean loss in one such cycle over the cycle's mean"
            + " length (Mogilevich, Kredentser and Vishnevsky). Work done within its time"
            + " reserve is no downtime.");
    method.add(
        "Every interval is searched for the least value. Maintenance counts as paying only if"
            + " it beats running to failure by more than one part in a million.");
    method.addAll(FitBasis.model(study.fit()));
    if (discount.applies()) {
      method.add(
          "Costs are discounted continuously, at %s per %s, so a cost that falls %s later counts half. The cost shown is the steady spending that is worth as much as all the plan's future costs."
              .formatted(
                  Numbers.format(discount.rate()),
                  study.unit().singular(),
                  Phrases.age(Math.log(2) / discount.rate(), study.unit())));
    }
    return shared.build(
        discount.applies() && chosen.goal() == Goal.COST
            ? answer + " Costs are discounted."
            : answer,
        chosen.schedulable()
            ? List.of(
                Figure.of(
                        "Fail before maintenance",
                        Cell.percent(life.failure(chosen.interval())),
                        "")
                    .withNote("of parts, on this plan"))
            : List.of(),
        List.of(),
        method);
  }

  private static String doesNotPay(RenewalReport shared, Solution chosen, TimeLaw life) {
    if (!chosen.policy().criterion().repairLosesMore()) {
      return "Planned maintenance does not pay: %s. Run to failure, unless a failure brings losses that are not yet counted."
          .formatted(shared.noDearerRepair());
    }
    return Double.isFinite(life.mean())
        ? "Planned maintenance does not pay: the risk of failure rises too little with age to make"
            + " up for the life thrown away. Run to failure. If one failure mode does wear, fit"
            + " that one alone."
        : "Planned maintenance does not pay: only some parts can fail, so one that has lasted is"
            + " likely to be sound, and a new one may not be. Run to failure.";
  }
}
