package org.fleetlife.fleet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fleetlife.fleet.attachment.Arrival;
import org.fleetlife.report.Dates;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/**
 * The fields of an event. What a technician knows on the spot comes first, and the rest is folded
 * away.
 */
final class EventForm {
  /** The answer that stands for whatever is most often answered for the part. */
  static final String AS_USUAL = "usual";

  private static final List<String> FIRST_OF_A_FAILURE =
      List.of("serial", "meter", "component", "restoration", "failureMode", "attachment");
  private static final List<String> LAST_OF_OTHER_WORK =
      List.of("found", "downtimeHours", "cost", "notes");

  private EventForm() {}

  static List<FieldGroup> forEntry(boolean isFailure) {
    List<Field> fields = new ArrayList<>(fields(false));
    fields.add(Arrival.field("Photo or PDF").optional());
    Map<Boolean, List<Field>> byRank =
        fields.stream()
            .collect(
                Collectors.partitioningBy(
                    field ->
                        isFailure
                            ? FIRST_OF_A_FAILURE.contains(field.name())
                            : !LAST_OF_OTHER_WORK.contains(field.name())));
    return List.of(
        new FieldGroup("", requireNonNull(byRank.get(true)), false),
        new FieldGroup(
            isFailure ? "Date, downtime, cost and more" : "Notes and more",
            requireNonNull(byRank.get(false)),
            true));
  }

  /**
   * A correction shows every field whatever the kind, so that it drops nothing that an import
   * brought.
   */
  static List<FieldGroup> forCorrection() {
    return List.of(new FieldGroup("", fields(true), false));
  }

  private static List<Field> fields(boolean correcting) {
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
    Field part = Field.text("component", "Part").optional().suggestedBy("/suggestions/components");
    return List.of(
        Unit.serialField(),
        Field.select("kind", "Event", Coded.options(EventKind.values())).initial("failure"),
        Field.date("date", "Date").initial(Dates.today().toString()),
        Field.amount("meter", "Meter reading").optional(),
        Field.amount("newMeter", "New meter's first reading")
            .optional()
            .hint("Empty means 0. Give the old meter's last reading as the meter reading.")
            .when("kind", "meter_replaced"),
        correcting ? job : job.when("kind", "maintenance", "overhaul", "check"),
        Field.amount("extension", "Extension")
            .optional()
            .hint(
                "Only for an inspection before overhaul: how much more usage the unit may run."
                    + " 0 means overhaul at once.")
            .when("kind", "check"),
        correcting ? part : part.when("kind", "failure", "maintenance", "check"),
        ofRepair.apply(restoration(correcting)),
        ofFailure.apply(
            Field.text("failureMode", "Failure mode")
                .optional()
                .suggestedBy("/suggestions/failure-modes")),
        ofFailure.apply(
            Field.select("found", "Found", Coded.options(Discovery.values())).optional()),
        ofWork.apply(Field.number("downtimeHours", "Downtime").unit("h").optional()),
        ofWork.apply(Field.amount("cost", "Cost").optional()),
        Field.of(Field.Type.LONG_TEXT, "notes", "Notes").optional());
  }

  private static Field restoration(boolean correcting) {
    List<Field.Option> answers =
        new ArrayList<>(
            List.of(
                new Field.Option(Restoration.RENEWED.code(), "Replaced"),
                new Field.Option(Restoration.MINIMAL.code(), "Repaired")));
    if (!correcting) {
      answers.add(new Field.Option(AS_USUAL, "As usual"));
    }
    return Field.choice(
            Field.Type.RADIO, "restoration", "Was the part replaced or repaired?", answers)
        .initial(correcting ? "" : AS_USUAL)
        .optional()
        .hint(
            "With no part named, “Replaced” makes the whole unit as good as new"
                + (correcting
                    ? "."
                    : ", and “As usual” means repaired. For a job, its schedule says what is"
                        + " usual."));
  }
}
