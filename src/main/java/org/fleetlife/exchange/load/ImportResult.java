package org.fleetlife.exchange.load;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.LocalDate;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What became of a file's rows.
 *
 * @param updated rows that added to a record which was there already, or corrected it
 * @param voided events of the file's orders that it no longer has; absent from older results
 * @param openStart set where nobody has said from which day the log is complete, and it matters
 * @param leftOutCount how many rows were left out, as bad or with their order; absent from older
 *     results
 * @param leftOut those rows; a list of imports does not have them
 * @param openUsage set where a new type's readings are distances, and nothing says in what unit
 */
public record ImportResult(
    long created,
    long updated,
    long unchanged,
    List<String> warnings,
    @JsonSetter(nulls = Nulls.AS_EMPTY) long voided,
    @Nullable OpenStart openStart,
    @JsonSetter(nulls = Nulls.AS_EMPTY) long leftOutCount,
    @Nullable List<LeftOut> leftOut,
    @Nullable OpenUsage openUsage) {
  /**
   * A row that was not imported.
   *
   * @param sheet null unless several sheets were read
   * @param field the column at fault; empty for the row as a whole
   */
  public record LeftOut(int line, @Nullable String sheet, String field, String message) {}

  /**
   * A new type whose readings may be km or miles.
   *
   * @param grounds what shows it, in a sentence
   */
  public record OpenUsage(String grounds) {
    /** The question as the warnings have it, for a reader who is not asked on a page. */
    public String warning() {
      return grounds
          + " It counts hours for now. Correct the type, or undo the import and give km or miles as"
          + " the usage_unit.";
    }
  }

  /** A result in which no row was left out. */
  public ImportResult(
      long created,
      long updated,
      long unchanged,
      List<String> warnings,
      long voided,
      @Nullable OpenStart openStart) {
    this(created, updated, unchanged, warnings, voided, openStart, 0, List.of(), null);
  }

  /**
   * A log that seems to start in mid-life, on the day of its first event.
   *
   * @param grounds why it seems so, in a sentence
   */
  public record OpenStart(LocalDate firstEvent, String grounds) {
    /** The question as the warnings have it, for a reader who is not asked on a page. */
    public String warning() {
      return grounds
          + " From which day were all failures written down? Until that is recorded on the units"
          + " (records_from, or an import's logStart), studies have to guess.";
    }
  }

  /** A result in which nothing was voided. */
  public ImportResult(long created, long updated, long unchanged, List<String> warnings) {
    this(created, updated, unchanged, warnings, 0, null);
  }

  /** The same counts, with another list of the rows left out, or with none. */
  @API(status = INTERNAL)
  public ImportResult listing(@Nullable List<LeftOut> rows) {
    return new ImportResult(
        created, updated, unchanged, warnings, voided, openStart, leftOutCount, rows, openUsage);
  }

  public long rowCount() {
    return created + updated + unchanged;
  }

  /** "12 new, 3 already there". */
  public String summary() {
    return Numbers.count(created)
        + " new"
        + (updated > 0 ? ", " + Numbers.count(updated) + " updated" : "")
        + (voided > 0 ? ", " + Numbers.count(voided) + " voided" : "")
        + (unchanged > 0 ? ", " + Numbers.count(unchanged) + " already there" : "")
        + (leftOutCount > 0 ? ", " + Numbers.count(leftOutCount) + " left out" : "");
  }
}
