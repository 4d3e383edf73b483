package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.commons.io.function.Uncheck;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Writes clean CSV: UTF-8, commas, decimal points, ISO dates. Closing it closes the stream. It
 * writes bytes itself, as making a text of each of a study's million rows took longer than the fit.
 */
public final class CsvRowWriter implements RowWriter, AutoCloseable {
  private static final int BUFFER = 1 << 16;
  private static final int MILLION = 1_000_000;

  /** A sign, nine digits, a point and six more, with room to spare. */
  private static final int LONGEST_NUMBER = 32;

  private final OutputStream out;
  private final byte[] buffer = new byte[BUFFER];
  private int filled;

  // By column, the text above and its bytes: serials, sites and statuses come in runs.
  private @Nullable String[] above = {};
  private byte[][] aboveBytes = {};

  public CsvRowWriter(OutputStream out) {
    this.out = out;
  }

  @Override
  public void row(@Nullable Object... cells) {
    if (above.length < cells.length) {
      above = Arrays.copyOf(above, cells.length);
      aboveBytes = Arrays.copyOf(aboveBytes, cells.length);
    }
    for (int column = 0; column < cells.length; column++) {
      if (filled > BUFFER - LONGEST_NUMBER) {
        flush();
      }
      if (column > 0) {
        buffer[filled++] = ',';
      }
      Object cell = cells[column];
      if (cell instanceof String text) {
        putText(column, text);
      } else if (cell != null && !(cell instanceof Double number && putShort(number))) {
        put(encoded(column, text(cell)));
      }
    }
    if (filled == BUFFER) {
      flush();
    }
    buffer[filled++] = '\n';
  }

  @Override
  public void close() {
    try (out) {
      flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void putText(int column, String text) {
    if (!text.equals(above[column])) {
      above[column] = text;
      aboveBytes[column] = encoded(column, FormulaGuard.add(text));
    }
    put(aboveBytes[column]);
  }

  /**
   * Writes a number that is a whole count of millionths below 10⁹, as readings are. With at most 15
   * digits that form is the shortest which reads back, so it is what {@link Numbers#exact} gives.
   */
  private boolean putShort(double number) {
    long millionths = (long) (number * MILLION + 0.5);
    if (!(number >= 0 && number < 1e9) || (double) millionths / MILLION != number) {
      return false;
    }
    filled = NumberOutput.outputInt((int) (millionths / MILLION), buffer, filled);
    int fraction = (int) (millionths % MILLION);
    if (fraction > 0) {
      buffer[filled++] = '.';
      for (int place = MILLION / 10; fraction > 0; place /= 10) {
        buffer[filled++] = (byte) ('0' + fraction / place);
        fraction %= place;
      }
    }
    return true;
  }

  private void put(byte[] bytes) {
    for (int from = 0; from < bytes.length; ) {
      if (filled == BUFFER) {
        flush();
      }
      int length = Math.min(bytes.length - from, BUFFER - filled);
      System.arraycopy(bytes, from, buffer, filled, length);
      filled += length;
      from += length;
    }
  }

  private void flush() {
    Uncheck.run(() -> out.write(buffer, 0, filled));
    filled = 0;
  }

  /** Quoted as RFC 4180 asks, and where a line would otherwise look like a comment. */
  private static byte[] encoded(int column, String text) {
    boolean quoted = column == 0 && text.startsWith("#");
    for (int i = 0; i < text.length() && !quoted; i++) {
      char letter = text.charAt(i);
      quoted = letter == ',' || letter == '"' || letter == '\n' || letter == '\r';
    }
    return (quoted ? '"' + text.replace("\"", "\"\"") + '"' : text).getBytes(UTF_8);
  }

  private static String text(Object cell) {
    if (cell instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? Numbers.exact(number) : "";
    }
    if (cell instanceof Coded coded) {
      return coded.code();
    }
    return cell instanceof Number ? cell.toString() : FormulaGuard.add(cell.toString());
  }
}
