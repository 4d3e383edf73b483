package org.fleetlife.exchange.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.exchange.file.Limits;
import org.fleetlife.exchange.file.Source;
import org.jspecify.annotations.Nullable;

/** The one reader of tables: CSV and its relatives, xlsx and xls, as people save them. */
public final class TableReader {
  private TableReader() {}

  /**
   * Reads a pasted or uploaded table. A file that holds no such table is refused at once; faults in
   * its rows are refused by {@link Rows#forEach}.
   *
   * @param otherColumns whether every further column is read as numbers under its own header
   */
  public static Rows read(
      byte[] bytes, List<Column> columns, boolean otherColumns, ReadOptions options) {
    return new FileRows(Source.of(bytes), columns, otherColumns, options, Limits.STUDY_ROWS, null);
  }

  /** Reads a file as a stream, in little memory. */
  public static Rows read(Path file, List<Column> columns, ReadOptions options) {
    return read(file, columns, options, null);
  }

  /** As above, less the rows that a sieve takes out. With a sieve, every bad row is looked for. */
  @API(status = INTERNAL)
  public static Rows read(
      Path file, List<Column> columns, ReadOptions options, @Nullable Sieve sieve) {
    return new FileRows(Source.of(file), columns, false, options, Limits.LINES, sieve);
  }

  /** Reads what a {@link CsvRowWriter} wrote: exactly, with no guessing and no limits. */
  public static Rows readClean(byte[] csv, List<Column> columns, boolean otherColumns) {
    return new CleanRows(csv, columns, otherColumns);
  }
}
