package org.fleetlife.runin;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.Unit;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;

/** The fields of run-ins and their failures. */
final class RunInForms {
  private RunInForms() {}

  static List<FieldGroup> run() {
    return List.of(
        FieldGroup.of(
            "",
            Unit.serialField(),
            Field.text("repairKind", "Repair kind")
                .suggestedBy("/suggestions/repair-kinds")
                .hint("Such as overhaul or trial repair. A study can keep to one kind."),
            Field.date("start", "Start").initial(Dates.today().toString()),
            Field.number("hours", "Hours run so far").optional()));
  }

  static List<FieldGroup> correction() {
    return List.of(
        run().get(0),
        FieldGroup.of("", Field.of(Field.Type.CHECKBOX, "closed", "The run is closed").optional()));
  }

  static List<FieldGroup> failure(RunIn run) {
    List<String> components =
        Component.of(run.unit.type).stream().map(component -> component.name).toList();
    List<Field> fields = new ArrayList<>();
    fields.add(Field.number("hour", "Hours into the run"));
    if (!components.isEmpty()) {
      fields.add(Field.select("component", "Component", Field.Option.of(components)).optional());
    }
    fields.add(Field.amount("cost", "Cost").optional());
    return List.of(new FieldGroup("", fields, false));
  }

  static Form addFailure(RunIn run) {
    return Form.of(failure(run)).button("Add the failure");
  }

  static Form hours(RunIn run) {
    return Form.of(Field.number("hours", "Hours run in all").initial(Numbers.exact(run.hours)))
        .button("Update the hours")
        .button("Close the run-in", "close");
  }
}
