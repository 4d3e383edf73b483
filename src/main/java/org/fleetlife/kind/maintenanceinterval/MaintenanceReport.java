package org.fleetlife.kind.maintenanceinterval;

import java.util.List;
import org.fleetlife.kind.renewal.RenewalReport;
import org.fleetlife.kind.renewal.RenewalStudy;
import org.fleetlife.kind.renewal.Solution;
import org.fleetlife.model.maintenance.TimeLaw;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Report;

/** The report of a maintenance study. */
final class MaintenanceReport {
  private MaintenanceReport() {}

  static Report of(RenewalStudy study, TimeLaw life) {
    RenewalReport shared = new RenewalReport(study);
    Solution chosen = study.chosen();
    return shared.build(
        chosen.worthwhile() ? shared.advice("") : doesNotPay(shared, chosen),
        chosen.schedulable()
            ? List.of(
                Figure.of(
                        "Fail before maintenance",
                        Cell.percent(life.failure(chosen.interval())),
                        "")
                    .withNote("of parts, on this plan"))
            : List.of(),
        List.of(),
        List.of(
            "A part is maintained at a set age, or repaired if it fails sooner; either makes it as"
                + " new. Each criterion is the mean loss in one such cycle over the cycle's mean"
                + " length (Mogilevich, Kredentser and Vishnevsky). Work done within its time"
                + " reserve is no downtime.",
            "Every interval is searched for the least value. Maintenance counts as paying only if"
                + " it beats running to failure by more than one part in a million."));
  }

  private static String doesNotPay(RenewalReport shared, Solution chosen) {
    return chosen.policy().criterion().repairLosesMore()
        ? "Planned maintenance does not pay: the risk of failure rises too little with age to make"
            + " up for the life thrown away. Run to failure. If one failure mode does wear, fit"
            + " that one alone."
        : "Planned maintenance does not pay: %s. Run to failure, unless a failure brings losses that are not yet counted."
            .formatted(shared.noDearerRepair());
  }
}
