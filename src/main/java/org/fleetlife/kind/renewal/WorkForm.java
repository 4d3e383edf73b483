package org.fleetlife.kind.renewal;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.decision.UsageRate;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** The form's fields for a {@link WorkInput}. */
public final class WorkForm {
  /** The inputs whose effect on the interval is charted. */
  public static final List<String> VARIED =
      List.of(
          "repairCost",
          "repairCostPerHour",
          "repairTime.mean",
          "repairTime.scale",
          "repairTime.value",
          "repairReserve.mean",
          "repairReserve.value",
          "maintenanceCost",
          "maintenanceCostPerHour",
          "maintenanceTime.mean",
          "maintenanceTime.scale",
          "maintenanceTime.value",
          "maintenanceReserve.mean",
          "maintenanceReserve.value");

  private WorkForm() {}

  /** The groups that follow a kind's own on the life. */
  public static List<FieldGroup> after(FieldGroup life, UsageUnit unit) {
    List<Field> decision = new ArrayList<>();
    UsageRate.fields(unit, "Needed when a job has a duration, to set hours against ages.")
        .forEach(field -> decision.add(field.optional()));
    decision.add(
        Field.select("criterion", "Choose the interval by", Coded.options(Goal.values()))
            .optional()
            .hint("Both are shown. If left empty: by cost, where there are costs."));
    decision.add(Phrases.toleranceField().optional());
    List<Field> reserves = new ArrayList<>(reserve("repair", "Reserve for repair"));
    reserves.addAll(reserve("maintenance", "Reserve for maintenance"));
    return List.of(
        life,
        job("Repair after a failure", "repair", "Repair"),
        job("Planned maintenance", "maintenance", "Maintenance"),
        new FieldGroup("Decision", decision, false),
        new FieldGroup("Time reserves", reserves, true));
  }

  private static FieldGroup job(String title, String path, String name) {
    List<Field> fields = new ArrayList<>();
    fields.add(Field.amount(path + "Cost", name + " cost per job").optional());
    fields.add(
        Field.amount(path + "CostPerHour", name + " cost per hour")
            .optional()
            .hint("On top of the cost per job."));
    fields.addAll(
        LawFields.withParameters(
            LawFields.choice(path + "Time", name + " time")
                .optional()
                .hint("Leave empty to weigh costs per job alone."),
            "h"));
    return new FieldGroup(title, fields, false);
  }

  private static List<Field> reserve(String path, String label) {
    return LawFields.withParameters(
        LawFields.choice(path + "Reserve", label)
            .optional()
            .hint("How long the equipment may be out before anyone misses it."),
        "h");
  }
}
