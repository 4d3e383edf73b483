package org.fleetlife.fleet.schedule;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Set;
import java.util.TreeSet;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Revision;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Where;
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

  /** Each is a window on every unit of its type, and all are held in memory. */
  private static final int MOST_OF_A_TYPE = 100;

  private final Records records;

  FixedSchedules(Records records) {
    this.records = records;
  }

  /** A fixed schedule. It needs a type, a name, and a usage or days or both. */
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
      @Nullable Integer version)
      implements Revision {}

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
    check(input);
    FixedSchedule schedule = new FixedSchedule();
    schedule.type = EquipmentType.require("type", input.type());
    Require.that(
        FixedSchedule.of(schedule.type).size() < MOST_OF_A_TYPE,
        "type",
        "A type can have "
            + MOST_OF_A_TYPE
            + " fixed schedules at most. Join the jobs that are done together.");
    fill(schedule, input);
    return records.create(schedule);
  }

  FixedSchedule correct(long id, ScheduleInput input) {
    return records.correct(
        FixedSchedule.class,
        id,
        input,
        schedule -> {
          check(input);
          Require.that(
              EquipmentType.require("type", input.type()).id.equals(schedule.type.id),
              "type",
              "A schedule stays with its type. Void it, and add one to the other type.");
          Set<String> names = new TreeSet<>(schedule.earlierNames());
          names.add(schedule.name);
          fill(schedule, input);
          names.remove(schedule.name);
          schedule.formerNames = Json.write(names);
        });
  }

  FixedSchedule voidSchedule(long id, Revision revision) {
    return records.voidRecord(FixedSchedule.class, id, revision, schedule -> {});
  }

  private static void check(ScheduleInput input) {
    Double usage = input.everyUsage();
    new Checks()
        .given("type", input.type())
        .name("name", input.name())
        .that(
            usage != null || input.everyDays() != null,
            "everyUsage",
            "Give the usage between two jobs, the days between them, or both.")
        .that(
            usage == null || (usage >= 0.001 && usage <= 1e12),
            "everyUsage",
            "Must lie between 0.001 and 1,000,000,000,000.")
        .between("everyDays", input.everyDays(), 1, MOST_DAYS)
        .past("startsOn", input.startsOn())
        .between("downtimeHours", input.downtimeHours(), 0, 1_000_000)
        .money("cost", input.cost())
        .that(input.cost() == null || input.cost().signum() >= 0, "cost", "Must be 0 or more.")
        .done();
  }

  private static void fill(FixedSchedule schedule, ScheduleInput input) {
    String name = Require.given("name", input.name()).strip();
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
    schedule.component = Component.optional("component", schedule.type, input.component());
    schedule.name = name;
    schedule.everyUsage = input.everyUsage();
    schedule.everyDays = input.everyDays();
    schedule.startsOn = input.startsOn();
    schedule.renews = requireNonNullElse(input.renews(), schedule.renews);
    schedule.mandatory = requireNonNullElse(input.mandatory(), schedule.mandatory);
    schedule.downtimeHours = input.downtimeHours();
    schedule.cost = input.cost();
  }
}
