package org.fleetlife.fleet.usual;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.modes.ModeList;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/**
 * What is usually entered for a type, learnt from its latest events. So there is no list to keep
 * up.
 */
@ApplicationScoped
public class UsualEntries {
  private static final int LATEST = 2000;

  /** A part's usual answer follows a change of practice within a few jobs. */
  private static final int LATEST_ANSWERS = 9;

  private static final int MOST_MODES = 20;

  private final Sql sql;

  UsualEntries(Sql sql) {
    this.sql = sql;
  }

  /** A type's parts and failure modes, the most frequent first. */
  public record Usual(List<UsualPart> parts, List<String> modes) {}

  /**
   * One component.
   *
   * @param restoration the answer most often given lately; minimal where none was, or on a tie
   */
  public record UsualPart(String name, Restoration restoration, List<String> modes) {}

  private record Entry(long componentId, @Nullable String restoration, @Nullable String mode) {}

  /** For events of this kind; null stands for failures. */
  public Usual of(EquipmentType type, @Nullable EventKind kind) {
    List<Entry> latest =
        sql.list(
            """
            select e.component_id, e.restoration, e.failure_mode from event e join unit u on u.id = e.unit_id
            where u.type_id = ? and u.void_reason is null and e.kind = ? and e.void_reason is null
            order by e.date desc, e.id desc limit ?
            """,
            row -> new Entry(row.getLong(1), row.getString(2), row.getString(3)),
            type.id,
            requireNonNullElse(kind, EventKind.FAILURE).code(),
            LATEST);
    Map<Long, List<Entry>> byPart =
        latest.stream().collect(Collectors.groupingBy(Entry::componentId));
    Function<Component, List<Entry>> entriesOf = part -> byPart.getOrDefault(part.id, List.of());
    UnaryOperator<String> modeOf = ModeList.of(sql, type.id)::name;
    return new Usual(
        Component.of(type).stream()
            .sorted(Comparator.comparingInt(part -> -entriesOf.apply(part).size()))
            .map(
                part ->
                    new UsualPart(
                        part.name,
                        answer(entriesOf.apply(part)),
                        modes(entriesOf.apply(part), modeOf)))
            .toList(),
        modes(latest, modeOf));
  }

  /** Minimal where the unit or the part is not known, so a whole unit is never renewed unasked. */
  public Restoration answer(String serial, String component, @Nullable EventKind kind) {
    return Unit.withSerial(serial)
        .flatMap(unit -> Component.named(unit.type, component))
        .flatMap(
            known ->
                of(known.type, kind).parts().stream()
                    .filter(part -> part.name().equals(known.name))
                    .findFirst())
        .map(UsualPart::restoration)
        .orElse(Restoration.MINIMAL);
  }

  private static Restoration answer(List<Entry> entries) {
    List<String> answers =
        entries.stream()
            .flatMap(entry -> Stream.ofNullable(entry.restoration()))
            .limit(LATEST_ANSWERS)
            .toList();
    return 2 * Collections.frequency(answers, Restoration.RENEWED.code()) > answers.size()
        ? Restoration.RENEWED
        : Restoration.MINIMAL;
  }

  private static List<String> modes(List<Entry> entries, UnaryOperator<String> modeOf) {
    Map<String, Long> counts =
        entries.stream()
            .flatMap(entry -> Stream.ofNullable(entry.mode()))
            .collect(Collectors.groupingBy(modeOf, LinkedHashMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .sorted(Comparator.comparingLong(mode -> -mode.getValue()))
        .limit(MOST_MODES)
        .map(Map.Entry::getKey)
        .toList();
  }
}
