package org.fleetlife.fleet;

import java.util.List;
import java.util.function.UnaryOperator;
import org.fleetlife.report.Dates;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** The fields of an event, the most used first, so that a failure takes half a minute. */
final class EventForm {
  private EventForm() {}

  /**
   * A correction shows every field whatever the kind, so that it drops nothing that an import
   * brought.
   */
  static List<FieldGroup> fields(boolean correcting) {
    UnaryOperator<Field> ofFailure = field -> correcting ? field : field.when("kind", "failure");
    UnaryOperator<Field> ofRepair =
        field -> correcting ? field : field.when("kind", "failure", "maintenance");
    UnaryOperator<Field> ofWork =
        field ->
            correcting ? field : field.when("kind", "failure", "maintenance", "overhaul", "check");
    Field job =
        Field.text("job", "Job")
            .optional()
            .hint("The name of a fixed schedule. Logging its job starts its count again.")
            .suggestedBy("/suggestions/jobs");
    return List.of(
        FieldGroup.of(
            "",
            Unit.serialField(),
            Field.select("kind", "Event", Coded.options(EventKind.values())).initial("failure"),
            Field.date("date", "Date").initial(Dates.today().toString()),
            Field.number("meter", "Meter reading").optional(),
            Field.number("newMeter", "New meter's first reading")
                .optional()
                .hint("Empty means 0. Give the old meter's last reading as the meter reading.")
                .when("kind", "meter_replaced"),
            correcting ? job : job.when("kind", "maintenance", "overhaul", "check"),
            Field.number("extension", "Extension")
                .optional()
                .hint(
                    "Only for an inspection before overhaul: how much more usage the unit may run."
                        + " 0 means overhaul at once.")
                .when("kind", "check"),
            correcting
                ? Unit.componentField()
                : Unit.componentField().when("kind", "failure", "maintenance", "check"),
            ofRepair.apply(
                Field.select(
                        "restoration",
                        "After the work it is",
                        List.of(
                            new Field.Option("minimal", "As old as before (minimal repair)"),
                            new Field.Option("renewed", "As good as new (renewed)")))
                    .initial("minimal")
                    .optional()
                    .hint("Renewed with no component renews the whole unit.")),
            ofFailure.apply(
                Field.text("failureMode", "Failure mode")
                    .optional()
                    .suggestedBy("/suggestions/failure-modes")),
            ofFailure.apply(
                Field.select("found", "Found", Coded.options(Discovery.values())).optional()),
            ofWork.apply(Field.number("downtimeHours", "Downtime").unit("h").optional()),
            ofWork.apply(Field.number("cost", "Cost").optional()),
            Field.of(Field.Type.LONG_TEXT, "notes", "Notes").optional()));
  }
}
