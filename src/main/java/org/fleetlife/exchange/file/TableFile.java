package org.fleetlife.exchange.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** An open file of any format that holds tables. The format is told from the bytes. */
public interface TableFile extends AutoCloseable {
  /** A workbook's visible sheets, or a text's possible splittings. */
  List<Grid> grids();

  default boolean isWorkbook() {
    return true;
  }

  /** What was assumed in opening it. */
  default List<String> warnings() {
    return List.of();
  }

  @Override
  default void close() {}

  /** The encoding and the separator count for text only; null leaves them to the file. */
  static TableFile open(Source source, @Nullable Charset encoding, @Nullable Character separator) {
    Limits.checkSize(source.size());
    return source.isZip() && ZippedFile.statedSize(source).isPresent()
        ? ZippedFile.open(source, content -> openUnpacked(content, encoding, separator))
        : openUnpacked(source, encoding, separator);
  }

  private static TableFile openUnpacked(
      Source source, @Nullable Charset encoding, @Nullable Character separator) {
    String start = new String(source.head(8), ISO_8859_1);
    if (start.isEmpty()) {
      throw new Refusal("The file is empty.");
    }
    if (source.isZip()) {
      return new XlsxFile(source);
    }
    if (start.startsWith("\320\317\21\340")) {
      return new XlsFile(source);
    }
    if (Stream.of("%PDF", "\211PNG", "\377\330\377", "\37\213", "Rar!", "7z\274")
        .anyMatch(start::startsWith)) {
      throw notATable("a document, a picture or an archive");
    }
    return new TextFile(source, encoding, separator);
  }

  /** The refusal of a file that is something else. */
  static Refusal notATable(String what) {
    return new Refusal("This file is " + what + ". Save the table as CSV or xlsx and try again.");
  }
}
