package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/** Writes clean CSV: UTF-8, commas, decimal points, ISO dates. Closing it closes the stream. */
public final class CsvRowWriter implements RowWriter, AutoCloseable {
  private final CsvWriter csv;

  // A life row enters where the one before it ended, so half of all fractions are repeats.
  private double lastFraction = Double.NaN;
  private String lastFractionText = "";

  public CsvRowWriter(OutputStream out) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, UTF_8);
  }

  @Override
  public void row(@Nullable Object... cells) {
    String[] texts = new String[cells.length];
    for (int i = 0; i < cells.length; i++) {
      texts[i] = text(cells[i]);
    }
    csv.writeRecord(texts);
  }

  @Override
  public void close() {
    try {
      csv.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String exact(double number) {
    if (number == Math.rint(number)) {
      return Numbers.exact(number);
    }
    if (number != lastFraction) {
      lastFraction = number;
      lastFractionText = Numbers.exact(number);
    }
    return lastFractionText;
  }

  private String text(@Nullable Object cell) {
    if (cell == null) {
      return "";
    }
    if (cell instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? exact(number) : "";
    }
    if (cell instanceof Coded coded) {
      return coded.code();
    }
    return cell instanceof Number ? cell.toString() : FormulaGuard.add(cell.toString());
  }
}
