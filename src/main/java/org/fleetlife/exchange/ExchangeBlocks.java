package org.fleetlife.exchange;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fleetlife.exchange.load.ImportResult;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Page;

/** The parts of the import pages that no other page has. */
@CheckedTemplate(basePath = "exchange")
final class ExchangeBlocks {
  private static final List<String> STEPS = List.of("Upload", "Map columns", "Check", "Import");

  private ExchangeBlocks() {}

  static native TemplateInstance tables(List<RecordTable.Info> tables, boolean mayImport);

  static native TemplateInstance mapping(MappingForm mapping, String discard);

  /** A total of 0 is unknown. */
  static native TemplateInstance progress(String text, long done, long total);

  static native TemplateInstance warnings(List<String> warnings);

  static native TemplateInstance mappings(List<Mappings.MappingView> mappings);

  static native TemplateInstance steps(List<String> steps, int current);

  /** A page of the way from file to records; its steps count from 0. */
  static Page step(int step, RecordTable table, String intro) {
    return Page.titled("Import " + table.info().title().toLowerCase(Locale.ROOT))
        .intro(intro)
        .add(steps(STEPS, step));
  }

  static TemplateInstance counts(ImportResult result) {
    List<Figure> figures = new ArrayList<>();
    figures.add(count("New", result.created(), "row"));
    if (result.updated() > 0) {
      figures.add(count("Updating a record", result.updated(), "row"));
    }
    if (result.voided() > 0) {
      figures.add(count("Voided", result.voided(), "event"));
    }
    figures.add(count("Already there", result.unchanged(), "row"));
    if (result.leftOutCount() > 0) {
      figures.add(count("Left out", result.leftOutCount(), "row"));
    }
    return Blocks.figures(figures);
  }

  private static Figure count(String label, long count, String noun) {
    return Figure.of(label, Cell.count(count), count == 1 ? noun : noun + "s");
  }

  /** A value of a choice for people. */
  static String label(Column column, String value) {
    // A choice made from an enum has the constant's label as its first other word.
    return column.choices().getOrDefault(value, List.of()).stream()
        .limit(1)
        .filter(word -> word.matches("\\p{Lu}.+"))
        .findFirst()
        .orElse(label(value));
  }

  /** A canonical name for people: "Downtime hours". */
  static String label(String name) {
    return name.isEmpty()
        ? ""
        : name.substring(0, 1).toUpperCase(Locale.ROOT)
            + name.substring(1).replaceAll("_|(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
