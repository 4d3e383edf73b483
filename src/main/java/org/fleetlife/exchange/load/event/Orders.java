package org.fleetlife.exchange.load.event;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
import org.jspecify.annotations.Nullable;

/**
 * Sets the orders of a file beside those that were imported before. The rows of one unit and
 * reference replace that order's events, but for those that somebody has corrected or voided. Rows
 * that are plainly new or unchanged are settled as they come; the rest wait for the end of the
 * file.
 */
final class Orders {
  private static final int MOST_WAITING = 250_000;
  private static final String HAND_WINS =
      "Events that were corrected or voided by hand stay as they are, though their rows differ.";

  /** A row of an order, with its values as they are stored, and their key. */
  record Given(EventRow row, KnownUnit unit, @Nullable Long componentId, long key) {
    @Nullable Object[] stored() {
      return row.stored(unit.id(), componentId);
    }

    boolean sharesComponent(Line line) {
      return line.componentId == requireNonNullElse(componentId, 0L);
    }
  }

  /** An order on record that the file may have changed, with the first line that showed it. */
  private record Touched(int line, KnownUnit unit, List<Line> lines, List<Given> waiting) {}

  private final Batch batch;
  private final Appender events;
  private final NewEvents added;
  private final StoredLines stored;
  private final OrderChanges changes;

  /** By the order's first event. An order leaves once all its events have met an equal row. */
  private final Map<Line, Touched> touched = new LinkedHashMap<>();

  private final List<Given> mayAdopt = new ArrayList<>();
  private final RowKeys newLines = new RowKeys();
  private int waiting;

  Orders(Batch batch, Appender events, NewEvents added) {
    this.batch = batch;
    this.events = events;
    this.added = added;
    stored = new StoredLines(batch, events);
    changes = new OrderChanges(batch, added);
  }

  boolean has(long unitId, String reference) {
    return !stored.of(unitId, StoredLines.orderKey(reference)).isEmpty();
  }

  boolean hadEvents(long unitId) {
    return stored.hadEvents(unitId);
  }

  /** Takes a row that has a reference, and says whether it may add or change anything. */
  boolean take(EventRow row, KnownUnit unit, @Nullable Long componentId) {
    Given given = new Given(row, unit, componentId, events.key(row.stored(unit.id(), componentId)));
    List<Line> lines = stored.of(unit.id(), StoredLines.orderKey(requireNonNull(row.reference())));
    if (lines.isEmpty()) {
      if (adoptable(given).isEmpty()) {
        create(given);
      } else {
        putOff(given, mayAdopt);
      }
      return true;
    }
    Touched order = touch(row.line(), unit, lines);
    for (Line line : lines) {
      if (!line.reached && given.sharesComponent(line)) {
        line.reached = true;
        if (!line.standsFor(given.key())) {
          break;
        }
        pair(given, line);
        if (order.waiting().isEmpty() && lines.stream().allMatch(each -> each.paired)) {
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
    String serial = row.text("serial");
    String reference = EventRow.reference(row);
    KnownUnit unit = serial == null || reference == null ? null : batch.catalog().findUnit(serial);
    if (unit != null && reference != null && has(unit.id(), reference)) {
      touch(row.line(), unit, stored.of(unit.id(), StoredLines.orderKey(reference)));
    }
  }

  /** Pairs the rows that waited. The changes are made later, by what this gives. */
  OrderChanges settle() {
    for (Touched order : touched.values()) {
      pairAll(order, (given, line) -> line.standsFor(given.key()));
      pairAll(order, Given::sharesComponent);
      pairAll(order, (given, line) -> true);
      mayAdopt.addAll(order.waiting());
      order.lines().stream().filter(line -> !line.paired).forEach(line -> drop(order, line));
    }
    mayAdopt.removeIf(given -> adopts(given, line -> line.standsFor(given.key())));
    mayAdopt.removeIf(given -> adopts(given, line -> true));
    mayAdopt.forEach(this::create);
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
                      .filter(line -> !line.paired && belong.test(given, line))
                      .findFirst();
              found.ifPresent(line -> pair(given, line));
              return found.isPresent();
            });
  }

  private void pair(Given given, Line line) {
    line.paired = true;
    if (line.present == given.key()) {
      batch.unchanged();
    } else if (line.isRevised()) {
      batch.passOver(given.row().line(), HAND_WINS);
    } else {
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
    return stored.adoptable(given.unit().id(), EventRow.outline(given.stored()), given.key());
  }

  /** An event that a row with no reference has matched is taken. */
  private boolean adopts(Given given, Predicate<Line> suits) {
    for (Line line : adoptable(given)) {
      if (!line.paired && suits.test(line) && events.claim(given.unit().id(), line.imported)) {
        line.paired = true;
        changes.adopt(line, given);
        if (line.isRevised() && line.present != given.key()) {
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
        given.stored(),
        row.reference(),
        given.unit().id());
    added.add(given.unit(), row, given.componentId());
  }
}
