package org.fleetlife.fleet.reading;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.Unit;
import org.fleetlife.report.Dates;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormBinder;
import org.fleetlife.web.Params;

/** The form of a round: a date, and a box for each unit. */
final class ReadingSheet {
  private static final String BOX = "meter-";

  private final List<RoundLine> lines;
  private final Form form;

  ReadingSheet(List<RoundLine> lines) {
    this.lines = lines;
    form =
        Form.of(
            List.of(
                FieldGroup.of("", Field.date("date", "Date").initial(Dates.today().toString())),
                FieldGroup.of(
                    "",
                    lines.stream()
                        .map(line -> Field.amount(BOX + line.unitId(), line.serial()).optional())
                        .toArray(Field[]::new))));
  }

  /** A line as its template needs it. */
  public record Box(RoundLine line, Form.Entry entry, String last) {}

  /** The template of the sheet. */
  @CheckedTemplate(basePath = "reading")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance sheet(Form form, Form.Entry date, List<Box> boxes);
  }

  /**
   * The units that a sent sheet has boxes for, in its order. The site's may have changed since it
   * was opened.
   */
  static List<Unit> unitsOf(Params sent) {
    List<Long> ids =
        sent.values().keySet().stream()
            .filter(name -> name.matches(BOX + "\\d{1,18}"))
            .map(name -> Long.valueOf(name.substring(BOX.length())))
            .toList();
    return Unit.list(
        "from Unit u join fetch u.type left join fetch u.site where u.id in ?1 order by"
            + " collate(u.serial as alphabet), u.id",
        ids);
  }

  Form form() {
    return form;
  }

  /** Saves the boxes that are filled. */
  ReadingRounds.SavedRound saveTo(ReadingRounds rounds) {
    JsonNode typed = FormBinder.read(form.fields(), form.values());
    List<ReadingRounds.Reading> readings = new ArrayList<>();
    Checks checks = new Checks();
    for (RoundLine line : lines) {
      String field = BOX + line.unitId();
      if (typed.has(field)) {
        Unit unit = StoredRecord.load(Unit.class, line.unitId());
        checks.that(unit.voidReason == null, field, "This unit has been voided. Empty its box.");
        readings.add(new ReadingRounds.Reading(field, unit, typed.get(field).doubleValue()));
      }
    }
    return rounds.save(typed.has("date") ? form.values().date("date") : null, readings, checks);
  }

  TemplateInstance block() {
    List<Form.Section> sections = form.sections();
    List<Box> boxes =
        IntStream.range(0, lines.size())
            .mapToObj(
                i -> new Box(lines.get(i), sections.get(1).entries().get(i), last(lines.get(i))))
            .toList();
    return Templates.sheet(form, sections.get(0).entries().get(0), boxes);
  }

  private static String last(RoundLine line) {
    Double meter = line.lastReading();
    return meter == null ? "Not read yet" : LastReadings.words(meter, line.usageUnit());
  }
}
