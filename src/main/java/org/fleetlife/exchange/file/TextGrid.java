package org.fleetlife.exchange.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Text split at one separator.
 *
 * @param declares the first line only names the separator
 * @param padded spaces may stand around quoted cells, which takes a slower parser
 */
record TextGrid(Source source, Charset charset, char separator, boolean declares, boolean padded)
    implements Grid {

  @Override
  public String name() {
    return String.valueOf(separator);
  }

  @Override
  public Cursor open() {
    return Uncheck.get(() -> new Lines(source.open()));
  }

  private static Refusal misencoded(Charset charset) {
    return new Refusal(
        "encoding",
        "The file is not sound " + charset + " text. It is damaged, or has another encoding.");
  }

  private final class Lines implements Cursor {
    private final CsvReader<CsvRecord> csv;
    private final Iterator<CsvRecord> records;
    private @Nullable CsvRecord last;

    Lines(InputStream in) throws IOException {
      PushbackReader text = new PushbackReader(new InputStreamReader(in, charset.newDecoder()));
      try {
        int first = text.read();
        if (first >= 0 && first != 0xfeff) {
          text.unread(first);
        }
      } catch (CharacterCodingException e) {
        text.close();
        throw misencoded(charset);
      }
      csv =
          CsvReader.builder()
              .fieldSeparator(separator)
              .skipEmptyLines(false)
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .allowUnclosedQuote(false)
              .trimWhitespacesAroundQuotes(padded)
              .maxBufferSize(Limits.CELL_CHARACTERS)
              .ofCsvRecord(text);
      records = csv.iterator();
    }

    @Override
    public @Nullable RawRow next() {
      CsvRecord record;
      try {
        if (!records.hasNext()) {
          return null;
        }
        record = records.next();
      } catch (CsvParseException | UncheckedIOException e) {
        throw e.getCause() instanceof CharacterCodingException ? misencoded(charset) : unsplit();
      }
      last = record;
      int line = (int) record.getStartingLineNumber();
      if (line > Limits.LINES) {
        throw Limits.tooManyLines();
      }
      List<String> cells = declares && line == 1 ? List.of() : record.getFields();
      if (separator == ' ') {
        cells = cells.stream().filter(cell -> !cell.isEmpty()).toList();
      }
      return new RawRow(line, cells, List.of());
    }

    private Refusal unsplit() {
      int line = 1;
      if (last != null) {
        String whole = String.join(",", last.getFields()) + ",";
        line = (int) (last.getStartingLineNumber() + whole.lines().count());
      }
      String message =
          "The line cannot be split into cells: a quotation mark is not closed or stands inside"
              + " quoted text without being doubled, or a cell has more than "
              + Numbers.count(Limits.CELL_CHARACTERS, "character")
              + ".";
      return new Refusal(List.of(new Problem("", message, line)));
    }

    @Override
    public void close() {
      Uncheck.run(csv::close);
    }
  }
}
