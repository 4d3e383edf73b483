package org.fleetlife.exchange.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/** Text that is a web page or XML, whatever the file's name says. */
final class Markup {
  private static final Pattern START =
      Pattern.compile(
          "\\s*<(?:\\?xml|!doctype|!--|(?:html|table|head|meta|body|div|style|font|center|title"
              + "|link|h[1-6]|span|form|br|p|b|(?:\\w+:)?workbook)[\\s>/])",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern WORKBOOK = Pattern.compile("<(?:\\w+:)?Workbook[\\s>]");
  private static final Pattern PAGE = Pattern.compile("(?i)<(?:html|table|body)[\\s>]");
  private static final Pattern DECLARED =
      Pattern.compile("(?i)<(?:\\?xml|meta)[^>]*(?:encoding|charset)\\s*=\\s*[\"']?(\\w[\\w-]*)");

  private Markup() {}

  static boolean starts(String sample) {
    return START.matcher(sample).lookingAt();
  }

  /** The encoding that the markup names. Unicode is left to the bytes, as files misname it. */
  static @Nullable Charset declaredEncoding(Source source) {
    String head = new String(source.head(4096), ISO_8859_1);
    Matcher declared = DECLARED.matcher(head);
    if (!starts(head) || !declared.find() || !Charset.isSupported(declared.group(1))) {
      return null;
    }
    String name = Charset.forName(declared.group(1)).name();
    if (name.startsWith("UTF") || name.equals("US-ASCII")) {
      return null;
    }
    return Charset.forName(name.equals("ISO-8859-1") ? "windows-1252" : name);
  }

  static TableFile open(Source source, Charset charset, String sample) {
    Require.that(
        source.size() <= Limits.MARKUP_BYTES,
        "",
        "A table saved as a web page or as XML may have "
            + Limits.megabytes(Limits.MARKUP_BYTES)
            + " at most. Save it as xlsx or CSV.");
    boolean workbook = WORKBOOK.matcher(sample).find();
    if (!workbook && sample.strip().startsWith("<?xml") && !PAGE.matcher(sample).find()) {
      throw TableFile.notATable("XML, but not that of a spreadsheet");
    }
    try (Reader text = new BufferedReader(new InputStreamReader(source.open(), charset))) {
      skipToFirstTag(text);
      return workbook ? new XmlWorkbook(text) : new HtmlTables(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** XML allows nothing before its declaration, but many programs print an empty line there. */
  private static void skipToFirstTag(Reader text) throws IOException {
    int next;
    do {
      text.mark(1);
      next = text.read();
    } while (next >= 0 && next != '<');
    text.reset();
  }
}
