package org.fleetlife.study.export;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.study.Study;
import org.fleetlife.study.page.StudyBlocks;
import org.fleetlife.web.Blocks;

/** A study on A4, from the same blocks as its page. */
final class StudyPdf {
  private static final int MOST_TABLE_ROWS = 300;

  private StudyPdf() {}

  /** What opens the document. */
  @CheckedTemplate(basePath = "study")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance about(Table about);
  }

  static void write(Dossier dossier, OutputStream out) throws IOException {
    Study study = dossier.study();
    String name = "Fleetlife study " + study.id();
    Pdf.write(
        new Pdf.Frame(
            name,
            study.content().title(),
            study.content().author(),
            name
                + " · "
                + study.status().label()
                + " · content "
                + study.contentHash().substring(0, 16)),
        blocks(dossier),
        out);
  }

  private static List<TemplateInstance> blocks(Dossier dossier) {
    Report report = dossier.report();
    List<TemplateInstance> blocks = new ArrayList<>();
    blocks.add(Templates.about(dossier.about()));
    Report shown = dossier.study().questioned() ? report.guarded() : report;
    blocks.add(StudyBlocks.outcome(shown, dossier.warnings(), List.of()));
    blocks.add(table(figures(report)));
    blocks.add(table(dossier.provenance().inputs()));
    report.pictures().forEach(picture -> blocks.add(Blocks.picture(picture)));
    report.tables().forEach(table -> blocks.add(table(table)));
    addProse(blocks, "Data used and left out", dossier.provenance().notes());
    addProse(blocks, "Method", report.method());
    blocks.add(table(dossier.review()));
    blocks.add(table(dossier.trace()));
    return blocks;
  }

  private static void addProse(
      List<TemplateInstance> blocks, String title, List<String> paragraphs) {
    if (!paragraphs.isEmpty()) {
      blocks.add(Blocks.heading(title, List.of()));
      paragraphs.forEach(paragraph -> blocks.add(Blocks.text(paragraph)));
    }
  }

  private static TemplateInstance table(Table table) {
    int rows = table.rows().size();
    if (rows <= MOST_TABLE_ROWS) {
      return Blocks.table(table, table.note().isEmpty() ? "None." : "");
    }
    String note =
        "The first %d of %s; the xlsx export has them all. %s"
            .formatted(MOST_TABLE_ROWS, Numbers.count(rows, "row"), table.note());
    return Blocks.table(
        new Table(table.title(), table.headings(), table.rows().subList(0, MOST_TABLE_ROWS), note),
        "");
  }

  private static Table figures(Report report) {
    return Table.of(
        "Key figures",
        List.of("Figure", "Value", "Bounds and notes"),
        report.figures().stream().map(StudyPdf::cells).toList());
  }

  private static List<Cell> cells(Figure figure) {
    String bounds = figure.shownBounds();
    String note = figure.note();
    return List.of(
        Cell.text(figure.label()),
        new Cell(figure.shown(), figure.value().number(), null, null),
        Cell.text(bounds.isEmpty() || note.isEmpty() ? bounds + note : bounds + " (" + note + ")"));
  }
}
