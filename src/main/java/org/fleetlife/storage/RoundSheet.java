package org.fleetlife.storage;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.Site;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Alphabet;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;

/** The form of an inspection round: its date, then one line of fields for each lot. */
final class RoundSheet {
  private final List<Lot> lots;
  private final Function<Lot, Ledger> ledgers;
  private final Form form;

  /** A lot's line: whether it was inspected, and its failures by cause. */
  public record Line(
      String name,
      String type,
      String placed,
      String lastInspected,
      String stored,
      Form.Entry inspected,
      List<Form.Entry> counts) {
    public List<String> errors() {
      return Stream.concat(Stream.of(inspected), counts.stream())
          .map(Form.Entry::error)
          .filter(error -> !error.isEmpty())
          .toList();
    }
  }

  @CheckedTemplate(basePath = "storage")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance round(
        Form form, List<Form.Entry> top, String lots, List<Line> lines);
  }

  RoundSheet(Site site, List<Lot> lots, Function<Lot, Ledger> ledgers) {
    this.lots = Alphabet.sorted(lots, Lot::name);
    this.ledgers = ledgers;
    List<FieldGroup> groups = new ArrayList<>();
    groups.add(
        FieldGroup.of(
            "",
            Field.date("date", "Date of the round").initial(Dates.today().toString()),
            Field.hidden("site").initial(site.name)));
    this.lots.forEach(lot -> groups.add(fields(lot)));
    form = Form.of(groups);
  }

  private static FieldGroup fields(Lot lot) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.of(Field.Type.CHECKBOX, Rounds.field(lot.id, "inspected"), lot.name() + ", inspected")
            .optional());
    for (FailureCause cause : FailureCause.values()) {
      fields.add(
          Field.number(Rounds.field(lot.id, cause.code()), lot.name() + ", " + cause.code())
              .optional());
    }
    return new FieldGroup("", fields, false);
  }

  Form form() {
    return form;
  }

  TemplateInstance block() {
    List<Form.Section> sections = form.sections();
    List<Line> lines =
        IntStream.range(0, lots.size())
            .mapToObj(i -> line(lots.get(i), sections.get(i + 1).entries()))
            .toList();
    String ids = lots.stream().map(lot -> lot.id.toString()).collect(Collectors.joining(" "));
    return Templates.round(form, sections.get(0).entries(), ids, lines);
  }

  private Line line(Lot lot, List<Form.Entry> entries) {
    Ledger ledger = ledgers.apply(lot);
    return new Line(
        lot.name(),
        lot.type.name,
        lot.placed.toString(),
        Objects.toString(ledger.lastInspected(), "Never"),
        Numbers.count(ledger.remaining()),
        entries.get(0),
        entries.subList(1, entries.size()));
  }
}
