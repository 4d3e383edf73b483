package org.fleetlife.study.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fleetlife.report.Diagram;
import org.fleetlife.report.Tone;
import org.fleetlife.report.svg.Svg;
import org.junit.jupiter.api.Test;

class StudyPdfTest {
  /** A chart's text is drawn as shapes, so it shows only in the ink that it takes. */
  @Test
  void theTextOfAChartIsDrawnAtItsSize() throws IOException {
    // Ten letters of some 7 points, about a quarter of them ink, at two pixels a point.
    assertThat(ink("ЖЖЖЖЖΩΩΩΩΩ") - ink("")).isBetween(200L, 1000L);
  }

  @Test
  void noLineEndsBetweenANumberAndItsUnit() throws IOException {
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    Pdf.render(
        "<p style='width: 1mm; font-family: \"DejaVu Sans\"'>at 11,000 km or 3 years</p>", pdf);
    try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
      assertThat(
              new PDFTextStripper()
                  .getText(document)
                  .replace('\u00a0', ' ')
                  .lines()
                  .map(String::strip))
          .containsExactly("at", "11,000 km", "or", "3 years");
    }
  }

  private static long ink(String label) throws IOException {
    Diagram box =
        new Diagram(
            "", "", List.of(new Diagram.Box("a", label, "", 0, 0, Tone.NEUTRAL)), List.of());
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    Pdf.render(Svg.draw(box), pdf);
    try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
      BufferedImage page = new PDFRenderer(document).renderImage(0, 2);
      return IntStream.of(
              page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
          .filter(pixel -> (pixel & 0xff) < 160)
          .count();
    }
  }
}
