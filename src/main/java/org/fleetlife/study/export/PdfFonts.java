package org.fleetlife.study.export;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FSFontUseCase;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** DejaVu Sans, which has Cyrillic and Greek, for the text of a PDF and of its charts. */
final class PdfFonts {
  private static final String FAMILY = "DejaVu Sans";
  private static final String REGULAR = "DejaVuSans.ttf";
  private static final String BOLD = "DejaVuSans-Bold.ttf";
  private static final String CONFIGURATION = "sun.awt.fontconfig";

  private static @Nullable Path folder;

  private PdfFonts() {}

  static void addTo(PdfRendererBuilder builder) throws IOException {
    Path fonts = extracted();
    Set<FSFontUseCase> uses = EnumSet.of(FSFontUseCase.DOCUMENT, FSFontUseCase.SVG);
    builder.useFont(fonts.resolve(REGULAR).toFile(), FAMILY, 400, FontStyle.NORMAL, true, uses);
    builder.useFont(fonts.resolve(BOLD).toFile(), FAMILY, 700, FontStyle.NORMAL, true, uses);
  }

  /** Extracts them again if the system has cleared its temporary folder meanwhile. */
  private static synchronized Path extracted() throws IOException {
    if (folder != null
        && Files.exists(folder.resolve(REGULAR))
        && Files.exists(folder.resolve(BOLD))) {
      return folder;
    }
    Path fresh = Files.createTempDirectory("fleetlife-fonts");
    fresh.toFile().deleteOnExit();
    for (String name : List.of(REGULAR, BOLD)) {
      try (InputStream font =
          Thread.currentThread()
              .getContextClassLoader()
              .getResourceAsStream("net/sf/jasperreports/fonts/dejavu/" + name)) {
        Files.copy(requireNonNull(font), fresh.resolve(name));
      }
      fresh.resolve(name).toFile().deleteOnExit();
    }
    configureJava2d(fresh);
    folder = fresh;
    return fresh;
  }

  /** Charts are drawn through Java 2D, which fails on a system that has no fonts of its own. */
  private static void configureJava2d(Path fonts) throws IOException {
    Properties settings = new Properties();
    settings.setProperty("version", "1");
    settings.setProperty("sequence.allfonts", "default");
    settings.setProperty("allfonts.default", FAMILY);
    settings.setProperty("filename.DejaVu_Sans", fonts.resolve(REGULAR).toString());
    Path file = fonts.resolve("fontconfig.properties");
    try (OutputStream out = Files.newOutputStream(file)) {
      settings.store(out, null);
    }
    file.toFile().deleteOnExit();
    System.getProperties().putIfAbsent(CONFIGURATION, file.toString());
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }
}
