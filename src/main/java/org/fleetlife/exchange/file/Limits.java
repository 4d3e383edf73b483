package org.fleetlife.exchange.file;

import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;

/** The sizes beyond which a file is refused, so that reading fits in a 512 MB heap. */
public final class Limits {
  private static final long MEGABYTE = 1024 * 1024;

  public static final long FILE_BYTES = 250 * MEGABYTE;
  public static final int LINES = 5_000_000;

  /** A study holds its rows in memory. */
  public static final int STUDY_ROWS = 2_000_000;

  public static final int COLUMNS = 1_000;

  static final long STUDY_BYTES = 32 * MEGABYTE;

  static final long UNPACKED_BYTES = 1024 * MEGABYTE;

  /** Each part of a workbook but its sheets is held in memory; the texts are the largest. */
  static final long WORKBOOK_PART_BYTES = 64 * MEGABYTE;

  static final long XLS_BYTES = 20 * MEGABYTE;

  /** For a table saved as a web page or as XML, which are wordy. */
  static final long MARKUP_BYTES = 64 * MEGABYTE;

  /** What a format that is read whole may hold, at 40 bytes each. */
  static final long HELD_CELLS = 4_000_000;

  static final int CELL_CHARACTERS = 100_000;

  private Limits() {}

  /** Refuses a file of this size if it is too large. */
  public static void checkSize(long bytes) {
    if (bytes > FILE_BYTES) {
      throw new Refusal(
          "The file is larger than " + megabytes(FILE_BYTES) + ". Split it into smaller files.");
    }
  }

  /** The limits that people meet, in words. */
  public static String describe() {
    return megabytes(FILE_BYTES) + " and " + Numbers.count(LINES, "line");
  }

  static Refusal tooManyLines() {
    return new Refusal(
        "The file has more than "
            + Numbers.count(LINES, "line")
            + ". Split it into smaller files.");
  }

  static String megabytes(long bytes) {
    return Numbers.count(bytes / MEGABYTE) + " MB";
  }
}
