package org.fleetlife.kind.runinduration;

import java.util.List;
import org.fleetlife.study.Example;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** The form's fields, and synthetic inputs for it: the model's paper prints no figures. */
final class RunInDurationForm {
  static final List<FieldGroup> GROUPS =
      List.of(
          FieldGroup.of(
              "Failure rate after repair",
              Field.number("initialRate", "Initial rate").unit("per h"),
              Field.number("steadyRate", "Steady rate").unit("per h"),
              Field.number("decay", "Decay")
                  .unit("per h")
                  .optional()
                  .hint("How fast the rate settles. Needed unless the two rates are equal.")),
          FieldGroup.of(
              "Costs",
              Field.amount("runInCostPerHour", "Cost of an hour of run-in")
                  .hint("Stand, fuel and staff, for one unit."),
              Field.amount("runInRepairCost", "Cost of a failure during run-in"),
              Field.amount("fieldRepairCost", "Cost of a failure in the field"),
              Field.number("serviceTime", "Service time")
                  .unit("h")
                  .hint(
                      "Hours of use that follow the run-in, such as those to the next overhaul.")),
          FieldGroup.of(
              "Limit and spares",
              Field.number("maxRate", "Highest rate allowed")
                  .unit("per h")
                  .optional()
                  .hint("When the unit leaves. Empty for no limit."),
              Field.number("units", "Units to run in").optional().initial("1"),
              Field.percent("serviceLevel", "Chance that the spares suffice")
                  .optional()
                  .initial("95")),
          FieldGroup.folded(
              "Limit from a required availability",
              Field.percent("requiredAvailability", "Operational availability")
                  .optional()
                  .hint(
                      "The chance of being ready, and then lasting a mission. The stricter limit"
                          + " applies."),
              Field.number("missionTime", "Mission time").unit("h").optional(),
              Field.number("meanRepairTime", "Mean repair time").unit("h").optional()),
          FieldGroup.folded(
              "Options",
              Field.percent("tolerance", "Cost tolerance")
                  .optional()
                  .initial("5")
                  .hint("Durations that cost this little more count as just as good.")));

  static final List<Example<RunInDurationInput>> EXAMPLES =
      List.of(
          new Example<>(
              "Synthetic: cost decides",
              new RunInDurationInput(
                  0.25, 0.02, 0.05, 500.0, 30.0, 200.0, 1500.0, null, null, null, null, 10.0, 0.95,
                  0.05)),
          new Example<>(
              "Synthetic: a required availability decides",
              new RunInDurationInput(
                  0.25, 0.02, 0.05, 500.0, 30.0, 200.0, 1500.0, null, 0.87, 4.0, 2.0, 10.0, 0.95,
                  0.05)));

  private RunInDurationForm() {}
}
