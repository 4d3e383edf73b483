package org.fleetlife.exchange.load;

import java.util.List;
import org.fleetlife.report.Numbers;

/**
 * What became of a file's rows.
 *
 * @param updated rows that added to a record which was there already
 */
public record ImportResult(long created, long updated, long unchanged, List<String> warnings) {
  public long rowCount() {
    return created + updated + unchanged;
  }

  /** "12 new, 3 already there". */
  public String summary() {
    return Numbers.count(created)
        + " new"
        + (updated > 0 ? ", " + Numbers.count(updated) + " updated" : "")
        + (unchanged > 0 ? ", " + Numbers.count(unchanged) + " already there" : "");
  }
}
