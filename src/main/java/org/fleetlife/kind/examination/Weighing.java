package org.fleetlife.kind.examination;

import java.util.List;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.advice.History;
import org.fleetlife.model.advice.Repairs;
import org.jspecify.annotations.Nullable;

/**
 * One state of an examination's rows, with their history and the belief in laws, each made once.
 */
final class Weighing {
  private final Fleet fleet;
  private final List<Stretch> rows;
  private final boolean ofSets;
  private final @Nullable Repairs settled;
  private final long seed;
  private @Nullable History history;
  private @Nullable Belief belief;

  /**
   * Weighs nothing until it is asked to.
   *
   * @param ofSets whether planned work renews all of a unit's several parts at once
   * @param settled what a repair does; null to weigh that too
   */
  Weighing(Fleet fleet, List<Stretch> rows, boolean ofSets, @Nullable Repairs settled, long seed) {
    this.fleet = fleet;
    this.rows = rows;
    this.ofSets = ofSets;
    this.settled = settled;
    this.seed = seed;
  }

  List<Stretch> rows() {
    return rows;
  }

  @Nullable Repairs settled() {
    return settled;
  }

  /** Whether it stands for these rows too, and has believed no other repairs. */
  boolean holdsFor(List<Stretch> others, @Nullable Repairs repairs) {
    return others.equals(rows)
        && (belief == null || repairs == null || repairs.equals(belief.repairs()));
  }

  History history() {
    if (history == null) {
      history = fleet.history(rows, ofSets);
    }
    return history;
  }

  long failures() {
    Repairs repairs = repairsIfKnown();
    return repairs == null
        ? history().log().failures()
        : Belief.agesUnder(history().log(), repairs).failures();
  }

  Belief belief() {
    if (belief == null) {
      Repairs repairs = repairsIfKnown();
      belief =
          repairs == null ? Belief.of(history(), seed) : Belief.given(history(), repairs, seed);
    }
    return belief;
  }

  private @Nullable Repairs repairsIfKnown() {
    return ofSets ? Repairs.keeping(1) : settled;
  }
}
