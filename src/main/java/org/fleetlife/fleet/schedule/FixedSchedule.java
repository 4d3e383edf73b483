package org.fleetlife.fleet.schedule;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.spelling.Spelling;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** A named job that comes round every so much usage, days or months, whichever is first. */
@Entity
public class FixedSchedule extends StoredRecord {
  @ManyToOne public EquipmentType type;

  /** Null for the whole unit. */
  @ManyToOne public @Nullable Component component;

  public String name;

  /** A JSON list of the names that it has had. */
  public String formerNames = "[]";

  /** In the type's usage unit. */
  public @Nullable Double everyUsage;

  public @Nullable Integer everyDays;

  @API(status = INTERNAL)
  public @Nullable Integer everyMonths;

  /** A JSON list: the ids of the schedules whose jobs it does too. */
  @API(status = INTERNAL)
  public String includes = "[]";

  /** Where the count starts until the job is first logged. Null counts from new. */
  public @Nullable LocalDate startsOn;

  /** Whether the job leaves its component, or the whole unit, as good as new. */
  public boolean renews;

  /** Advice never lengthens or stops it. */
  public boolean mandatory;

  /**
   * Of one job. Where it is null the load ahead takes the mean of those logged; so too the cost.
   */
  public @Nullable Double downtimeHours;

  public @Nullable BigDecimal cost;

  /** A fixed schedule's fields. */
  public record ScheduleView(
      long id,
      String type,
      @Nullable String component,
      String name,
      @Nullable Double everyUsage,
      @Nullable Integer everyDays,
      @Nullable LocalDate startsOn,
      boolean renews,
      boolean mandatory,
      @Nullable Double downtimeHours,
      @Nullable BigDecimal cost,
      @Nullable String voidReason,
      int version,
      @Nullable Integer everyMonths,
      List<String> includes) {
    /** A schedule with no limit in months, which includes no other. */
    public ScheduleView(
        long id,
        String type,
        @Nullable String component,
        String name,
        @Nullable Double everyUsage,
        @Nullable Integer everyDays,
        @Nullable LocalDate startsOn,
        boolean renews,
        boolean mandatory,
        @Nullable Double downtimeHours,
        @Nullable BigDecimal cost,
        @Nullable String voidReason,
        int version) {
      this(
          id,
          type,
          component,
          name,
          everyUsage,
          everyDays,
          startsOn,
          renews,
          mandatory,
          downtimeHours,
          cost,
          voidReason,
          version,
          null,
          List.of());
    }
  }

  /** A type's current schedules, by name. */
  public static List<FixedSchedule> of(EquipmentType type) {
    return list("voidReason is null and type.id = ?1 order by collate(name as alphabet)", type.id);
  }

  /** The type's schedule that has this name. */
  public static Optional<FixedSchedule> named(EquipmentType type, String name) {
    return of(type).stream().filter(each -> key(each.name).equals(key(name))).findFirst();
  }

  /** Equal for names that differ only in case, spacing or the kind of dash. */
  public static String key(String name) {
    return Spelling.plain(name).toLowerCase(Locale.ROOT).replaceAll("\\s+", " ").strip();
  }

  /** A round in words: "every 250 h or 90 days". */
  public static String every(@Nullable Double usage, UsageUnit unit, @Nullable Integer days) {
    return every(usage, unit, days, null);
  }

  /** The same with months: "every 250 h or 6 months". */
  @API(status = INTERNAL)
  public static String every(
      @Nullable Double usage, UsageUnit unit, @Nullable Integer days, @Nullable Integer months) {
    return Stream.of(
            usage == null ? null : Numbers.format(usage, 6) + " " + unit.symbol(),
            days == null ? null : Numbers.count(days, "day"),
            months == null ? null : Numbers.count(months, "month"))
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" or ", "every ", ""));
  }

  String every() {
    return every(everyUsage, type.usageUnit, everyDays, everyMonths);
  }

  /** The names of the current schedules that it includes. */
  List<String> includedNames() {
    return Arrays.stream(Json.parse(includes, long[].class))
        .mapToObj(smaller -> getEntityManager().find(FixedSchedule.class, smaller))
        .filter(smaller -> smaller != null && smaller.voidReason == null)
        .map(smaller -> smaller.name)
        .toList();
  }

  List<String> earlierNames() {
    return List.of(Json.parse(formerNames, String[].class));
  }

  @Override
  public String noun() {
    return "schedule";
  }

  @Override
  public String describe() {
    return name + ", " + type.name;
  }

  @Override
  public String path() {
    return path(id);
  }

  public static String path(long id) {
    return "/schedules/" + id;
  }

  @Override
  public ScheduleView view() {
    return new ScheduleView(
        id,
        type.name,
        component == null ? null : component.name,
        name,
        everyUsage,
        everyDays,
        startsOn,
        renews,
        mandatory,
        downtimeHours,
        cost,
        voidReason,
        version,
        everyMonths,
        includedNames());
  }

  /**
   * Where one job includes another, a change may alter what past services renewed. Otherwise advice
   * reads one that renews, but no unit's log changes, so the reach names a unit that does not
   * exist.
   */
  @Override
  public @Nullable Reach reach() {
    if (bearsOnPastRenewals()) {
      return new Reach(RecordTopic.EVENTS, type.id, null, null);
    }
    return renews ? new Reach(RecordTopic.EVENTS, type.id, null, null, -1L) : null;
  }

  private boolean bearsOnPastRenewals() {
    List<FixedSchedule> all = of(type);
    Inclusions inclusions = new Inclusions();
    all.forEach(each -> inclusions.add(each.id, each.includes));
    return (renews && !inclusions.around(id).isEmpty())
        || all.stream().anyMatch(each -> each.renews && inclusions.around(each.id).contains(id));
  }
}
