package org.fleetlife.exchange.load;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.LocalDate;
import java.util.List;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What became of a file's rows.
 *
 * @param updated rows that added to a record which was there already, or corrected it
 * @param voided events of the file's orders that it no longer has; absent from older results
 * @param openStart set where nobody has said from which day the log is complete, and it matters
 */
public record ImportResult(
    long created,
    long updated,
    long unchanged,
    List<String> warnings,
    @JsonSetter(nulls = Nulls.AS_EMPTY) long voided,
    @Nullable OpenStart openStart) {
  /** A log that seems to start in mid-life, on the day of its first event. */
  public record OpenStart(LocalDate firstEvent, String question) {}

  /** A result in which nothing was voided. */
  public ImportResult(long created, long updated, long unchanged, List<String> warnings) {
    this(created, updated, unchanged, warnings, 0, null);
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
        + (unchanged > 0 ? ", " + Numbers.count(unchanged) + " already there" : "");
  }
}
