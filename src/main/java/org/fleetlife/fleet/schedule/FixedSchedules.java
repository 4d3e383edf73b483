package org.fleetlife.fleet.schedule;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Revision;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Where;
import org.fleetlife.web.AllFaults;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Json;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The fixed schedules of the equipment types. */
@ApplicationScoped
@Transactional
class FixedSchedules {
  private static final int MOST_DAYS = 36_500;
  private static final int MOST_MONTHS = 1200;

  /** Each is a window on every unit of its type, and all are held in memory. */
  private static final int MOST_OF_A_TYPE = 100;

  private final Records records;

  FixedSchedules(Records records) {
    this.records = records;
  }

  /**
   * A fixed schedule. It needs a type, a name, and at least one of a usage, days and months.
   *
   * @param everyMonths left out, it keeps its value; JSON's null clears it
   * @param includes the names of the schedules whose jobs it does too; left out, they stay
   */
  @SuppressWarnings("NullableOptional")
  public record ScheduleInput(
      @Nullable String type,
      @Nullable String component,
      @Nullable String name,
      @Nullable Double everyUsage,
      @Nullable Integer everyDays,
      @Nullable LocalDate startsOn,
      @Nullable Boolean renews,
      @Nullable Boolean mandatory,
      @Nullable Double downtimeHours,
      @Nullable BigDecimal cost,
      @Nullable String reason,
      @Nullable Integer version,
      @Nullable Optional<Integer> everyMonths,
      @Nullable List<@Nullable String> includes)
      implements Revision {

    private @Nullable Integer months(FixedSchedule before) {
      return everyMonths == null ? before.everyMonths : everyMonths.orElse(null);
    }
  }

  Paged<FixedSchedule> list(Params query) {
    Where where =
        RecordPages.current("f.voidReason", query)
            .and("lower(t.name) = lower(?)", query.text("type"))
            .search("lower(f.name) like ?", query.text("q"));
    return Paging.of(query)
        .fetch(
            FixedSchedule.find(
                "from FixedSchedule f join fetch f.type t left join fetch f.component"
                    + where.hql()
                    + "order by collate(t.name as alphabet), collate(f.name as alphabet), f.id",
                where.arguments()));
  }

  FixedSchedule create(ScheduleInput input) {
    FixedSchedule schedule = new FixedSchedule();
    Checks checks = check(input, input.months(schedule));
    Optional<EquipmentType> type = checks.found(() -> EquipmentType.require("type", input.type()));
    if (type.isEmpty()) {
      checks.done();
    }
    schedule.type = type.orElseThrow();
    checks.that(
        FixedSchedule.of(schedule.type).size() < MOST_OF_A_TYPE,
        "type",
        "A type can have "
            + MOST_OF_A_TYPE
            + " fixed schedules at most. Join the jobs that are done together.");
    fill(schedule, input, checks);
    return records.create(schedule);
  }

  FixedSchedule correct(long id, ScheduleInput input) {
    return records.correct(
        FixedSchedule.class,
        id,
        input,
        schedule -> {
          Checks checks = check(input, input.months(schedule));
          checks
              .found(() -> EquipmentType.require("type", input.type()))
              .ifPresent(
                  type ->
                      checks.that(
                          type.id.equals(schedule.type.id),
                          "type",
                          "A schedule stays with its type. Void it, and add one to the other"
                              + " type."));
          Set<String> names = new TreeSet<>(schedule.earlierNames());
          names.add(schedule.name);
          fill(schedule, input, checks);
          names.remove(schedule.name);
          schedule.formerNames = Json.write(names);
        });
  }

  FixedSchedule voidSchedule(long id, Revision revision) {
    return records.voidRecord(FixedSchedule.class, id, revision, schedule -> {});
  }

  private static Checks check(ScheduleInput input, @Nullable Integer months) {
    Double usage = input.everyUsage();
    return new Checks()
        .given("type", input.type())
        .name("name", input.name())
        .that(
            usage != null || input.everyDays() != null || months != null,
            AllFaults.toBlame("everyUsage", "everyDays", "everyMonths"),
            "Give the usage between two jobs, the days or the months between them, or more than"
                + " one.")
        .between("everyMonths", months, 1, MOST_MONTHS)
        .that(
            usage == null || (usage >= 0.001 && usage <= 1e12),
            "everyUsage",
            "Must lie between 0.001 and 1,000,000,000,000.")
        .between("everyDays", input.everyDays(), 1, MOST_DAYS)
        .past("startsOn", input.startsOn())
        .between("downtimeHours", input.downtimeHours(), 0, 1_000_000)
        .money("cost", input.cost())
        .that(input.cost() == null || input.cost().signum() >= 0, "cost", "Must be 0 or more.");
  }

  private static void requireFreeName(FixedSchedule schedule, String name) {
    String key = FixedSchedule.key(name);
    for (FixedSchedule other : FixedSchedule.of(schedule.type)) {
      if (!other.id.equals(schedule.id)) {
        Require.that(
            !FixedSchedule.key(other.name).equals(key),
            "name",
            "This type already has a schedule called " + Texts.quoted(other.name) + ".");
        Require.that(
            other.earlierNames().stream().map(FixedSchedule::key).noneMatch(key::equals),
            "name",
            "The schedule "
                + Texts.quoted(other.name)
                + " once had this name, and events under it count for that one. Choose another"
                + " name.");
      }
    }
  }

  private static void fill(FixedSchedule schedule, ScheduleInput input, Checks checks) {
    String name = requireNonNullElse(input.name(), "").strip();
    checks.also(() -> requireFreeName(schedule, name));
    Optional<Component> part =
        checks.found(() -> Component.optional("component", schedule.type, input.component()));
    List<@Nullable String> includes = input.includes();
    Optional<Set<Long>> smaller =
        checks.found(() -> includes == null ? null : included(schedule, name, includes));
    checks.done();
    schedule.component = part.orElse(null);
    schedule.name = name;
    schedule.everyUsage = input.everyUsage();
    schedule.everyDays = input.everyDays();
    schedule.startsOn = input.startsOn();
    schedule.renews = requireNonNullElse(input.renews(), schedule.renews);
    schedule.mandatory = requireNonNullElse(input.mandatory(), schedule.mandatory);
    schedule.downtimeHours = input.downtimeHours();
    schedule.cost = input.cost();
    schedule.everyMonths = input.months(schedule);
    smaller.ifPresent(ids -> schedule.includes = Json.write(ids));
  }

  private static Set<Long> included(
      FixedSchedule schedule, String ownName, List<@Nullable String> names) {
    Inclusions inclusions = new Inclusions();
    FixedSchedule.of(schedule.type).forEach(each -> inclusions.add(each.id, each.includes));
    Set<Long> larger = schedule.id == null ? Set.of() : inclusions.around(schedule.id);
    Set<Long> ids = new TreeSet<>();
    for (String given : names) {
      String name = Require.given("includes", given);
      Require.that(
          !FixedSchedule.key(name).equals(FixedSchedule.key(ownName)),
          "includes",
          "A schedule cannot include itself.");
      FixedSchedule smaller =
          FixedSchedule.named(schedule.type, name)
              // One that is being renamed is still found by the name that it gives up.
              .filter(other -> !other.id.equals(schedule.id))
              .orElseThrow(
                  () ->
                      new Refusal(
                          "includes",
                          "This type has no schedule called %s. Add that one first."
                              .formatted(Texts.quoted(name))));
      Require.that(
          !larger.contains(smaller.id),
          "includes",
          "%s already includes this schedule, so it cannot be a part of it too."
              .formatted(Texts.quoted(smaller.name)));
      ids.add(smaller.id);
    }
    return ids;
  }
}
