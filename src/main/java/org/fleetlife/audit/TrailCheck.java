package org.fleetlife.audit;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Params;

/** Follows the chain of hashes from the first entry to the head. */
@ApplicationScoped
class TrailCheck {
  private static final int MOST_PROBLEMS = 20;

  private final Sql sql;
  private final AuditTrail trail;

  TrailCheck(Sql sql, AuditTrail trail) {
    this.sql = sql;
    this.trail = trail;
  }

  /**
   * What a check of the trail found.
   *
   * @param problems the first 20
   * @param soundInItself whether the chain holds, whatever became of the kept head
   */
  public record TrailVerdict(
      boolean intact,
      long entries,
      AuditTrail.Head head,
      List<String> problems,
      @JsonIgnore boolean soundInItself) {}

  /** With {@code hash}, a head that someone kept from earlier, the trail must hold that too. */
  TrailVerdict verify(Params query) {
    String kept = query.text("hash").strip().toLowerCase(Locale.ROOT);
    Require.that(
        kept.matches("([0-9a-f]{64})?"), "hash", "Must be the 64 digits and letters of a SHA-256.");
    AuditTrail.Head head = trail.head();
    Walk walk = new Walk(kept);
    sql.stream(
        AuditEntry.SELECT + " where id <= ? order by id",
        row -> walk.step(AuditEntry.read(row)),
        head.id());
    walk.end(head);
    boolean soundInItself = walk.problems.isEmpty();
    walk.requireKeptHead();
    return new TrailVerdict(
        walk.problems.isEmpty(), walk.entries, head, walk.problems, soundInItself);
  }

  private static final class Walk {
    private final List<String> problems = new ArrayList<>();
    private final String kept;
    private boolean keptIsMet;
    private long entries;
    private long lastId;
    private String lastHash = "";

    Walk(String kept) {
      this.kept = kept;
    }

    void step(AuditEntry entry) {
      if (entry.id() != lastId + 1) {
        missing(entry.id() - 1);
      } else if (!entry.hashAfter(lastHash).equals(entry.hash())) {
        found("Entry " + entry.id() + " does not match its hash, or the entry before it.");
      }
      keptIsMet |= entry.hash().equals(kept);
      entries++;
      lastId = entry.id();
      lastHash = entry.hash();
    }

    void end(AuditTrail.Head head) {
      if (lastId < head.id()) {
        missing(head.id());
      } else if (!lastHash.equals(head.hash())) {
        found("Entry " + lastId + " is not the one that was written last.");
      }
    }

    void requireKeptHead() {
      if (!kept.isEmpty() && !keptIsMet) {
        found("No entry has the hash given: the trail was rewritten, or the hash is from another.");
      }
    }

    private void missing(long upTo) {
      found(
          upTo == lastId + 1
              ? "Entry " + upTo + " is missing."
              : "Entries " + (lastId + 1) + " to " + upTo + " are missing.");
    }

    private void found(String problem) {
      if (problems.size() < MOST_PROBLEMS) {
        problems.add(problem);
      }
    }
  }
}
