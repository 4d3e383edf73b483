package org.fleetlife.home.due.plan;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Tone;
import org.fleetlife.study.Plan;
import org.fleetlife.study.Study;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Texts;

/** The approved plans as a page. */
public final class PlanTable {
  private PlanTable() {}

  public static Page page(Paged<PlanList.ApprovedPlan> plans, boolean mayWithdraw) {
    return Page.titled("Approved plans")
        .intro(
            "Where several cover the same work on a unit, one for its own site comes before one for"
                + " every site; after that, the one approved last. A stale plan stays in force"
                + " until it is replaced or withdrawn.")
        .action(Link.to("Due list", "/due"))
        .list(
            plans,
            List.of(
                "Study", "Equipment", "Work", "Interval", "Window", "Units", "Status", "Note", ""),
            plan -> cells(plan, mayWithdraw),
            "No plan has been approved yet. Advice, an overhaul or maintenance interval, a"
                + " readiness study and a storage life each give one.");
  }

  private static List<Cell> cells(PlanList.ApprovedPlan approved, boolean mayWithdraw) {
    Plan plan = approved.plan();
    String symbol = " " + approved.usageUnit().symbol();
    return List.of(
        Cell.link(approved.title(), Study.path(approved.studyId())),
        Cell.text(
            Stream.of(approved.type(), approved.component(), approved.site())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "))),
        Cell.text(plan.extension() == null ? plan.work().label() : "Inspection and overhaul"),
        plan.sites() == null
            ? new Cell(Numbers.format(plan.interval()) + symbol, plan.interval(), null, null)
            : Cell.link("By site", Study.path(approved.studyId())),
        plan.sites() == null && plan.earliest() < plan.latest()
            ? new Cell(
                Numbers.format(plan.earliest()) + " to " + Numbers.format(plan.latest()) + symbol,
                plan.earliest(),
                null,
                null)
            : Cell.text(""),
        Cell.count(approved.units()),
        status(approved),
        Cell.text(Texts.shorten(approved.note(), 300)),
        mayWithdraw && !approved.ended()
            ? Cell.link("Withdraw", WithdrawalPages.path(approved.studyId()))
            : Cell.text(""));
  }

  private static Cell status(PlanList.ApprovedPlan approved) {
    if (approved.withdrawal() != null) {
      return Cell.badge("Withdrawn", Tone.NEUTRAL);
    }
    if (approved.units() == 0) {
      return Cell.badge("Not applied", Tone.NEUTRAL);
    }
    return approved.stale()
        ? Cell.badge("In force, stale", Tone.CAUTION)
        : Cell.badge("In force", Tone.GOOD);
  }
}
