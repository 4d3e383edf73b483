package org.fleetlife.fleet.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * A reading or a downtime that cannot be right. It is accepted, and named wherever it is read.
 *
 * @param witnessId the event that shows it to be wrong, or 0
 * @param downtime whether it is the event's downtime that is wrong, and not its reading
 */
public record Suspect(
    long eventId, long witnessId, LocalDate date, boolean downtime, String message) {
  private static final int NAMED = 5;

  /** Whether the two doubt the same value of one event. */
  public boolean isLike(Suspect other) {
    return eventId == other.eventId && downtime == other.downtime;
  }

  /** What a study says of those that it reads: the first few, and how many there are. */
  public static List<String> warnings(List<Suspect> suspects) {
    List<String> warnings = new ArrayList<>();
    suspects.stream()
        .limit(NAMED)
        .map(each -> each.message() + " The result may be wrong until that record is corrected.")
        .forEach(warnings::add);
    if (suspects.size() > NAMED) {
      warnings.add(
          "More readings or downtimes cannot be right. The type's data quality page lists them"
              + " all.");
    }
    return warnings;
  }
}
