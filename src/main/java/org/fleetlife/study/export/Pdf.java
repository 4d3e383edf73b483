package org.fleetlife.study.export;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.fleetlife.report.Quantities;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A document on A4, from the same blocks as a page. */
public final class Pdf {
  private static final int MOST_UNBROKEN_ROWS = 14;
  private static final double CHART_WIDTH_MM = 138;
  private static final double CHART_HEIGHT_MM = 220;

  static {
    XRLog.setLoggingEnabled(false);
  }

  private Pdf() {}

  /** What stands above the title, the title, and what every page has at its foot. */
  public record Frame(String brand, String title, String author, String footer) {}

  /** The frame of the document. */
  @CheckedTemplate(basePath = "study")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance pdf(Frame frame, List<String> blocks);
  }

  public static void write(Frame frame, List<TemplateInstance> blocks, OutputStream out)
      throws IOException {
    render(
        Templates.pdf(frame, blocks.stream().map(TemplateInstance::render).toList()).render(), out);
  }

  static void render(String page, OutputStream out) throws IOException {
    Document html = Jsoup.parse(Quantities.inPdf(page));
    // The application's own paths lead nowhere from a file.
    html.select("a").unwrap();
    // A chart's second drawing is for phones.
    html.select(".picture .narrow").remove();
    html.select(".table").stream()
        .filter(table -> table.select("tr").size() <= MOST_UNBROKEN_ROWS)
        .forEach(table -> table.addClass("unbroken"));
    html.select("svg").forEach(Pdf::size);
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
