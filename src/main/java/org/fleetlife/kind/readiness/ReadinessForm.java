package org.fleetlife.kind.readiness;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.UsageRate;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** The fields of a readiness study. */
final class ReadinessForm {
  private ReadinessForm() {}

  static List<FieldGroup> of(UsageUnit unit) {
    return List.of(
        FieldGroup.of(
            "Target",
            Field.percent("target", "Required readiness")
                .initial("95")
                .hint("The chance that a call at a random moment ends in a mission done.")),
        new FieldGroup("Failures and repair", failures(unit), false),
        FieldGroup.of(
            "Routine",
            hours("checkPeriod", "Time between checks").initial("168"),
            hours("checkDuration", "Length of a check").initial("0.5"),
            hours("useDuration", "Planned use after a check").initial("1")),
        FieldGroup.of(
            "A call",
            Field.percent("fullSwitchOnSuccess", "Success of switching on from cold")
                .hint("The share of starts that work."),
            hours("callUpTime", "Time allowed to get ready").initial("0.25"),
            hours("waitTime", "Wait, switched on, for the mission").initial("0.5"),
            Field.percent("missionReliability", "Mission reliability")
                .initial("99")
                .hint("The chance of getting through the mission once it has begun.")),
        FieldGroup.folded(
            "Finer points",
            Field.percent("fullyOnShare", "Share of running time fully on")
                .initial("100")
                .hint("For the rest, a call must switch on what is still off."),
            Field.percent("partialSwitchOnSuccess", "Success of switching on the rest")
                .initial("99"),
            Field.percent("firstPhaseShare", "First phase's share of a repair")
                .optional()
                .hint("Finding the fault, before mending it. 50% if left empty.")));
  }

  private static List<Field> failures(UsageUnit unit) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.number("mtbf", "Mean time between failures while running").unit(unit.symbol()));
    fields.addAll(UsageRate.fields(unit, "Turns the figure above into hours."));
    fields.add(
        Field.number("standbyFailureRate", "Failure rate while switched off")
            .unit("per h")
            .hint("Of failures that stay hidden until the next check. 0 if there are none."));
    fields.add(hours("meanRepairTime", "Mean repair time"));
    return fields;
  }

  private static Field hours(String name, String label) {
    return Field.number(name, label).unit("h");
  }
}
