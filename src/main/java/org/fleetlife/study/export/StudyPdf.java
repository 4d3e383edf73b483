package org.fleetlife.study.export;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.study.Study;
import org.fleetlife.web.Blocks;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A study on A4, from the same blocks as its page. */
final class StudyPdf {
  private static final int MOST_TABLE_ROWS = 300;
  private static final int MOST_UNBROKEN_ROWS = 14;
  private static final double CHART_WIDTH_MM = 138;
  private static final double CHART_HEIGHT_MM = 220;

  static {
    XRLog.setLoggingEnabled(false);
  }

  private StudyPdf() {}

  /** The frame of the document. */
  @CheckedTemplate(basePath = "study")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance pdf(
        Study study, Table about, Report report, List<String> warnings, List<String> blocks);
  }

  static void write(Dossier dossier, OutputStream out) throws IOException {
    render(
        Templates.pdf(
                dossier.study(),
                dossier.about(),
                dossier.report(),
                dossier.warnings(),
                blocks(dossier))
            .render(),
        out);
  }

  static void render(String page, OutputStream out) throws IOException {
    Document html = Jsoup.parse(page);
    // The application's own paths lead nowhere from a file.
    html.select("a").unwrap();
    html.select(".table").stream()
        .filter(table -> table.select("tr").size() <= MOST_UNBROKEN_ROWS)
        .forEach(table -> table.addClass("unbroken"));
    html.select("svg").forEach(StudyPdf::size);
    PdfRendererBuilder builder = new PdfRendererBuilder();
    PdfFonts.addTo(builder);
    builder
        .withProducer("Fleetlife")
        .useSVGDrawer(new BatikSVGDrawer())
        .useReplacementText("\ufffd")
        .useExternalResourceAccessControl(
            (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
        .withW3cDocument(new W3CDom().fromJsoup(html), "")
        .toStream(out)
        .run();
  }

  private static List<String> blocks(Dossier dossier) {
    Report report = dossier.report();
    List<TemplateInstance> blocks = new ArrayList<>();
    blocks.add(table(figures(report)));
    blocks.add(table(dossier.provenance().inputs()));
    report.pictures().forEach(picture -> blocks.add(Blocks.picture(picture)));
    report.tables().forEach(table -> blocks.add(table(table)));
    addProse(blocks, "Data used and left out", dossier.provenance().notes());
    addProse(blocks, "Method", report.method());
    blocks.add(table(dossier.review()));
    blocks.add(table(dossier.trace()));
    return blocks.stream().map(TemplateInstance::render).toList();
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

  /** The renderer does not work out a picture's height from its view box. */
  private static void size(Element svg) {
    String[] box = svg.attr("viewBox").split(" ", -1);
    double aspect = Double.parseDouble(box[3]) / Double.parseDouble(box[2]);
    // It draws text of exactly size 12 at size 1, taking that for the size its font already has.
    svg.attr("font-size", Double.toString(Double.parseDouble(svg.attr("font-size")) + 0.01));
    double width = Math.min(CHART_WIDTH_MM, CHART_HEIGHT_MM / aspect);
    svg.attr(
        "style",
        String.format(Locale.ROOT, "width: %.1fmm; height: %.1fmm", width, width * aspect));
  }
}
