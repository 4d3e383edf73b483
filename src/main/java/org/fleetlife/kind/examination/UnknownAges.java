package org.fleetlife.kind.examination;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.report.Numbers;

/** Leaves out the stretches whose age is not known, and says what it left out. */
@API(status = INTERNAL)
public final class UnknownAges {
  /** With fewer failures left, rows from mid-life stay, and count from new. */
  private static final int FEWEST_FAILURES = 10;

  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private long undatedFailures;

  UnknownAges() {}

  /** What was left out. */
  public List<String> notes() {
    return notes;
  }

  /** What was kept, though it may mislead. */
  public List<String> warnings() {
    return warnings;
  }

  /** The failures that dates in service would bring in. */
  public long undatedFailures() {
    return undatedFailures;
  }

  List<Stretch> leaveOut(List<Stretch> rows) {
    if (rows.stream().allMatch(row -> row.age() == Stretch.Age.KNOWN)) {
      return rows;
    }
    undatedFailures = failures(rows, Stretch.Age.UNDATED);
    long midLife = failures(rows, Stretch.Age.MID_LIFE);
    boolean renews = rows.stream().anyMatch(Stretch::renewed);
    boolean anyPlanned = rows.stream().anyMatch(Stretch::planned);
    boolean keeps = !renews || failures(rows, Stretch.Age.KNOWN) < FEWEST_FAILURES;
    if (renews && keeps && rows.stream().anyMatch(row -> row.age() == Stretch.Age.MID_LIFE)) {
      warnings.add(
          "Some lives, with %s, may have begun with a renewal that is not on record. Too few failures would remain without them, so their age counts from new, and lives may look longer than they are."
              .formatted(Numbers.count(midLife, "failure")));
    }
    note(undatedFailures + (keeps ? 0 : midLife));
    List<Stretch> kept = new ArrayList<>(rows.size());
    Stretch before = null;
    boolean counted = true;
    for (Stretch row : rows) {
      counted |= !row.follows(before) || requireNonNull(before).planned();
      // A meter tells the usage since new, which is the count wherever nothing is planned.
      counted &=
          row.age() == Stretch.Age.KNOWN || (row.age() == Stretch.Age.MID_LIFE && !anyPlanned);
      if (row.age() == Stretch.Age.KNOWN) {
        kept.add(counted ? row : row.with(Stretch.Age.SINCE_REPAIR));
      } else if (row.age() == Stretch.Age.MID_LIFE && keeps) {
        kept.add(row);
      }
      before = row;
    }
    return kept;
  }

  /**
   * Where repairs turn out not to renew, a life that counts from one has no known age after all.
   */
  List<Stretch> leaveOutUncounted(List<Stretch> rows) {
    long failures = failures(rows, Stretch.Age.SINCE_REPAIR);
    undatedFailures += undatedFailures > 0 ? failures : 0;
    note(failures);
    return rows.stream().filter(row -> row.age() != Stretch.Age.SINCE_REPAIR).toList();
  }

  private void note(long failures) {
    if (failures > 0) {
      notes.add(
          "Left out of the weighing, as the age is unknown until the first renewal on record: %s."
              .formatted(Numbers.count(failures, "failure")));
    }
  }

  private static long failures(List<Stretch> rows, Stretch.Age age) {
    return rows.stream().filter(row -> row.failed() && row.age() == age).count();
  }
}
