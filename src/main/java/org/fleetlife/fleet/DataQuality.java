package org.fleetlife.fleet;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.Twins;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.fleet.spelling.Spelling;
import org.fleetlife.report.Dates;
import org.fleetlife.web.Alphabet;
import org.fleetlife.web.Coded;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/** What in a type's records may be wrong, each finding with the record to look at. */
@ApplicationScoped
class DataQuality {
  private static final int SILENT_DAYS = 365;

  private final UnitLogs logs;
  private final HeavyWork work;

  DataQuality(UnitLogs logs, HeavyWork work) {
    this.work = work;
    this.logs = logs;
  }

  /** A kind of doubt. */
  public enum Check implements Coded {
    READINGS_OUT_OF_STEP(
        "Studies take events in meter order. A fall by more than half stops them."),
    VALUES_THAT_CANNOT_BE_RIGHT(
        "A meter that gains more than it could, or a downtime that ends in the future or while the"
            + " unit is at work. Studies use them as they stand, and name them."),
    SILENT_UNITS(
        "Nothing logged for a year, and not retired. Their running time is missing from fits, which"
            + " then look worse than they are."),
    LIKELY_DUPLICATES(
        "The same unit, date, kind and component as an event before it, and no other reading. Each"
            + " counts in a study until it is voided."),
    FAILURES_WITH_NO_COMPONENT("They count for the whole unit, and for no component."),
    EVENTS_OUTSIDE_SERVICE("Dated before the unit entered service, or after it was retired."),
    SERIALS_THAT_LOOK_ALIKE(
        "They differ only in their alphabet, their punctuation or leading zeros. If they are one"
            + " unit, its history is split in two.");

    private final String meaning;

    Check(String meaning) {
      this.meaning = meaning;
    }

    String meaning() {
      return meaning;
    }

    private Finding finds(
        UnitLog unit, @Nullable Long eventId, @Nullable LocalDate date, String detail) {
      return new Finding(this, unit.id(), unit.serial(), eventId, date, detail);
    }
  }

  /** One doubt. The event is null where it concerns the unit. */
  public record Finding(
      Check check,
      long unitId,
      String serial,
      @Nullable Long eventId,
      @Nullable LocalDate date,
      String detail) {}

  /** How many findings each check has, and one page of the findings of the check asked for. */
  public record Quality(Map<String, Long> counts, Check check, Paged<Finding> findings) {}

  Quality of(EquipmentType type, Params query) {
    return work.run(logs.areMany(type.id), () -> inspect(type, query, false));
  }

  /** Where no check is asked for, it shows the first that finds something. */
  Quality firstFound(EquipmentType type, Params query) {
    return work.run(logs.areMany(type.id), () -> inspect(type, query, true));
  }

  private Quality inspect(EquipmentType type, Params query, boolean firstFound) {
    Check asked = query.coded("check", Check.class);
    Paging paging = Paging.of(query);
    List<UnitLog> units =
        logs.of(
            new RecordScope(
                List.of(new RecordScope.Named(type.id, type.name)),
                type.usageUnit,
                null,
                null,
                null,
                null));
    Map<String, String> firstByLook = new HashMap<>();
    Map<String, String> lookAlikes = new HashMap<>();
    for (UnitLog unit : units) {
      String first = firstByLook.putIfAbsent(Spelling.look(unit.serial()), unit.serial());
      if (first != null) {
        lookAlikes.put(unit.serial(), first);
      }
    }
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Check check : Check.values()) {
      counts.put(
          check.code(),
          units.stream().mapToLong(unit -> find(check, unit, lookAlikes).count()).sum());
    }
    Check usual =
        Arrays.stream(Check.values())
            .filter(check -> firstFound && counts.getOrDefault(check.code(), 0L) > 0)
            .findFirst()
            .orElse(Check.READINGS_OUT_OF_STEP);
    Check shown = requireNonNullElse(asked, usual);
    List<Finding> page =
        Alphabet.sorted(units, UnitLog::serial).stream()
            .flatMap(unit -> find(shown, unit, lookAlikes))
            .skip((paging.page() - 1L) * paging.size())
            .limit(paging.size() + 1L)
            .toList();
    return new Quality(counts, shown, paging.cut(page));
  }

  private static Stream<Finding> find(Check check, UnitLog unit, Map<String, String> lookAlikes) {
    return switch (check) {
      case VALUES_THAT_CANNOT_BE_RIGHT ->
          unit.suspects().stream()
              .map(each -> check.finds(unit, each.eventId(), each.date(), each.message()));
      case SERIALS_THAT_LOOK_ALIKE ->
          Stream.ofNullable(lookAlikes.get(unit.serial()))
              .map(other -> check.finds(unit, null, null, Spelling.warning(other, unit.serial())));
      case READINGS_OUT_OF_STEP ->
          unit.falls().stream()
              .map(fall -> check.finds(unit, fall.eventId(), fall.date(), fall.message()));
      case SILENT_UNITS -> silence(unit).stream();
      case LIKELY_DUPLICATES -> events(check, unit, new Twins()::repeats);
      case FAILURES_WITH_NO_COMPONENT ->
          events(
              check,
              unit,
              event ->
                  event.kind() == EventKind.FAILURE
                      && event.componentId() == LoggedEvent.WHOLE_UNIT);
      case EVENTS_OUTSIDE_SERVICE -> {
        long first = requireNonNullElse(unit.inService(), LocalDate.MIN).toEpochDay();
        int last = unit.retirement().map(LoggedEvent::day).orElse(Integer.MAX_VALUE);
        yield events(check, unit, event -> event.day() < first || event.day() > last);
      }
    };
  }

  private static Stream<Finding> events(
      Check check, UnitLog unit, Predicate<LoggedEvent> doubtful) {
    return unit.events().stream()
        .filter(doubtful)
        .map(event -> check.finds(unit, event.id(), event.date(), event.kind().label()));
  }

  private static Optional<Finding> silence(UnitLog unit) {
    List<LoggedEvent> events = unit.events();
    LocalDate last = events.isEmpty() ? unit.inService() : events.get(events.size() - 1).date();
    if (unit.retirement().isPresent()
        || (last != null && last.plusDays(SILENT_DAYS).isAfter(Dates.today()))) {
      return Optional.empty();
    }
    return Optional.of(
        Check.SILENT_UNITS.finds(
            unit, null, last, events.isEmpty() ? "No event at all" : "Its last event"));
  }
}
