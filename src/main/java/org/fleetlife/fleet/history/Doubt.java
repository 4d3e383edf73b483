package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.report.Numbers;

/**
 * A record that may be wrong.
 *
 * @param message whole sentences, which name it
 */
@API(status = INTERNAL)
public record Doubt(long eventId, LocalDate date, String message) {
  private static final int NAMED = 5;

  /** The messages of the latest few, and a word on the rest. */
  public static List<String> sentences(Collection<Doubt> doubts) {
    List<String> sentences = new ArrayList<>();
    latest(doubts).forEach(doubt -> sentences.add(doubt.message));
    if (doubts.size() > NAMED) {
      sentences.add(
          "In all, %s records are in doubt. The type's data quality page lists doubtful readings."
              .formatted(Numbers.count(doubts.size())));
    }
    return sentences;
  }

  /** The few that are worth naming. */
  public static List<Doubt> latest(Collection<Doubt> doubts) {
    return doubts.stream()
        .sorted(Comparator.comparing(Doubt::date).thenComparingLong(Doubt::eventId).reversed())
        .limit(NAMED)
        .toList();
  }
}
