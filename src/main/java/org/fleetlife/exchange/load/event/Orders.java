package org.fleetlife.exchange.load.event;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.fleetlife.exchange.load.Appender;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.KnownUnit;
import org.fleetlife.exchange.load.RowKeys;
import org.fleetlife.exchange.load.event.StoredLines.Line;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.model.Require;

/**
 * Sets the orders of a file beside those that were imported before. The rows of one unit and
 * reference replace that order's events, but for those that somebody has corrected or voided, and
 * those that lie outside the file's span of dates. Rows that are plainly new or unchanged are
 * settled as they come; the rest wait for the end of the file.
 */
final class Orders {
  /** Order numbers are used again, so lines further apart than this are of different orders. */
  static final int DAYS_APART = 90;

  private static final int MOST_WAITING = 250_000;
  private static final String HAND_WINS =
      "Events that were corrected or voided by hand stay as they are, though their rows differ.";

  /** A row of an order as it is to be stored, with its key, and as it was typed. */
  record Given(PlacedRow placed, long key, Silence silence, PlacedRow typed) {
    EventRow row() {
      return placed.row();
    }

    KnownUnit unit() {
      return placed.unit();
    }

    boolean sharesComponent(Line line) {
      return line.componentId == requireNonNullElse(placed.componentId(), 0L);
    }

    boolean mayShareComponent(Line line) {
      return sharesComponent(line) || silence.covers(EventRow.COMPONENT);
    }

    long day() {
      return row().date().toEpochDay();
    }

    /** A line that was corrected by hand is still its row's, wherever its date has moved. */
    boolean mayBe(Line line) {
      return areNear(day(), line.day) || line.standsFor(key);
    }
  }

  /** An order on record that the file may have changed, with the first line that showed it. */
  private record Touched(int line, KnownUnit unit, List<Line> lines, List<Given> waiting) {}

  private final Batch batch;
  private final Appender events;
  private final NewEvents added;
  private final StoredLines stored;
  private final OrderChanges changes;
  private final MovedOrders moved;
  private final boolean codesRenew;

  /** By the order's first event. An order leaves once all its events have met an equal row. */
  private final Map<Line, Touched> touched = new LinkedHashMap<>();

  private final List<Given> mayAdopt = new ArrayList<>();
  private final RowKeys newLines = new RowKeys();
  private int waiting;

  // The span of the dates in the file, in days.
  private long firstDay = Long.MAX_VALUE;
  private long lastDay = Long.MIN_VALUE;

  Orders(Batch batch, Appender events, NewEvents added, JobRows jobs) {
    this.batch = batch;
    this.events = events;
    this.added = added;
    codesRenew = batch.mentions(value -> value.endsWith(EventRow.AND_RENEWAL));
    stored = new StoredLines(batch, events, Silence.of(batch::has, codesRenew));
    changes = new OrderChanges(batch, added, stored, events, jobs);
    moved = new MovedOrders(batch, stored);
  }

  static boolean areNear(long day, long otherDay) {
    return Math.abs(day - otherDay) <= DAYS_APART;
  }

  /** Takes a date into the file's span. */
  void cover(LocalDate date) {
    firstDay = Math.min(firstDay, date.toEpochDay());
    lastDay = Math.max(lastDay, date.toEpochDay());
  }

  boolean has(long unitId, String reference, LocalDate date) {
    return stored.of(unitId, StoredLines.orderKey(reference)).stream()
        .anyMatch(line -> areNear(line.day, date.toEpochDay()));
  }

  boolean hadEvents(long unitId) {
    return stored.hadEvents(unitId);
  }

  /** Takes a row that has a reference, and says whether it may add or change anything. */
  boolean take(Row cells, PlacedRow placed, PlacedRow typed) {
    EventRow row = placed.row();
    KnownUnit unit = placed.unit();
    Given given =
        new Given(placed, events.key(placed.stored()), Silence.of(cells::has, codesRenew), typed);
    List<Line> lines = stored.of(unit.id(), StoredLines.orderKey(requireNonNull(row.reference())));
    if (!mention(lines, given::mayBe)) {
      if (adoptable(given).isEmpty()) {
        create(given);
      } else {
        putOff(given, mayAdopt);
      }
      return true;
    }
    Touched order = touch(row.line(), unit, lines);
    for (Line line : lines) {
      if (!line.reached && given.mayBe(line) && given.mayShareComponent(line)) {
        line.reached = true;
        if (!line.standsFor(given.key())) {
          break;
        }
        pair(given, line);
        if (order.waiting().isEmpty()
            && lines.stream().allMatch(each -> each.paired || !each.mentioned)) {
          touched.remove(lines.get(0));
        }
        return false;
      }
    }
    putOff(given, order.waiting());
    return true;
  }

  /** A row that the mapping leaves out still mentions its order, which then lacks that line. */
  void leaveOut(Row row) {
    LocalDate date = row.date("date");
    if (date != null) {
      cover(date);
    }
    String reference = EventRow.reference(row);
    String serial = reference == null ? null : row.text("serial");
    KnownUnit unit = serial == null ? null : batch.catalog().findUnit(serial);
    if (unit != null && reference != null) {
      List<Line> lines = stored.of(unit.id(), StoredLines.orderKey(reference));
      if (mention(lines, line -> date == null || areNear(line.day, date.toEpochDay()))) {
        touch(row.line(), unit, lines);
      }
    }
  }

  /** Marks those of a number's lines that are of the order meant, and says whether any is. */
  private static boolean mention(List<Line> lines, Predicate<Line> meant) {
    boolean any = false;
    for (Line line : lines) {
      if (meant.test(line)) {
        line.mentioned = true;
        any = true;
      }
    }
    return any;
  }

  private boolean isInSpan(Line line) {
    return line.day >= firstDay && line.day <= lastDay;
  }

  /** Pairs the rows that waited. The changes are made later, by what this gives. */
  OrderChanges settle() {
    for (Touched order : touched.values()) {
      pairAll(order, (given, line) -> line.standsFor(given.key()));
      pairAll(order, (given, line) -> given.mayShareComponent(line) && given.day() == line.day);
      pairAll(order, (given, line) -> given.sharesComponent(line) && isInSpan(line));
      pairAll(order, Given::sharesComponent);
      pairAll(order, (given, line) -> isInSpan(line));
      mayAdopt.addAll(order.waiting());
      order.lines().stream()
          .filter(line -> !line.paired && line.mentioned && isInSpan(line))
          .forEach(line -> drop(order, line));
    }
    mayAdopt.removeIf(given -> adopts(given, line -> line.standsFor(given.key())));
    mayAdopt.removeIf(given -> adopts(given, line -> true));
    mayAdopt.forEach(this::create);
    changes.settleCorrections();
    moved.warn();
    return changes;
  }

  private Touched touch(int line, KnownUnit unit, List<Line> lines) {
    return touched.computeIfAbsent(
        lines.get(0), first -> new Touched(line, unit, lines, new ArrayList<>()));
  }

  private void putOff(Given given, List<Given> queue) {
    Require.that(
        ++waiting <= MOST_WAITING,
        "reference",
        "One import may change 250,000 recorded events at most. Split the file between orders.");
    queue.add(given);
  }

  private void pairAll(Touched order, BiPredicate<Given, Line> belong) {
    order
        .waiting()
        .removeIf(
            given -> {
              Optional<Line> found =
                  order.lines().stream()
                      .filter(line -> !line.paired && given.mayBe(line) && belong.test(given, line))
                      .findFirst();
              found.ifPresent(line -> pair(given, line));
              return found.isPresent();
            });
  }

  private void pair(Given given, Line line) {
    line.paired = true;
    if (line.says(given.key())) {
      batch.unchanged();
    } else if (line.isRevised()) {
      batch.passOver(given.row().line(), HAND_WINS);
    } else {
      if (!isInSpan(line)) {
        batch.warn(
            given.row().line(),
            "Events from before or after this file's dates take the date and values of a row with"
                + " the same order and component. Check that those rows are not further work.");
      }
      changes.correct(line, given);
    }
  }

  private void drop(Touched order, Line line) {
    if (!line.isRevised()) {
      changes.voidLine(line, order.unit(), order.line());
    } else if (line.present != 0) {
      batch.warn(
          order.line(),
          "Events that were corrected by hand stay, though their orders no longer have them.");
    }
  }

  private List<Line> adoptable(Given given) {
    return stored.adoptable(
        given.unit().id(), EventRow.outline(given.placed().stored()), given.key());
  }

  /** An event that a row with no reference has matched is taken. */
  private boolean adopts(Given given, Predicate<Line> suits) {
    for (Line line : adoptable(given)) {
      if (!line.paired && suits.test(line) && events.claim(given.unit().id(), line.imported)) {
        line.paired = true;
        changes.adopt(line, given);
        if (line.isRevised() && !line.says(given.key())) {
          batch.warn(given.row().line(), HAND_WINS);
        }
        return true;
      }
    }
    return false;
  }

  private void create(Given given) {
    EventRow row = given.row();
    long inOrder = given.key() ^ StoredLines.orderKey(requireNonNull(row.reference()));
    events.addNew(
        row.line(),
        newLines.repeats(inOrder == 0 ? 1 : inOrder),
        given.key(),
        given.placed().stored(),
        row.reference(),
        given.unit().id());
    added.add(given.placed());
    moved.see(given);
  }
}
