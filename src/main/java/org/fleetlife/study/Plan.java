package org.fleetlife.study;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Work to be done at an age, in the type's usage unit (hours for a run-in, and days for a check or
 * a re-preservation), and the window in which any age is about as good.
 *
 * @param restart null for any renewal in the log. An overhaul or maintenance has one only from
 *     advice, which is the whole plan for its equipment
 * @param sites where sites have intervals of their own; one that is not among them has no work
 * @param extension for an overhaul that follows an inspection, the usage planned between the two
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Plan(
    Work work,
    double interval,
    double earliest,
    double latest,
    @Nullable Restart restart,
    @Nullable List<AtSite> sites,
    @Nullable Double extension) {
  /** Work with a last moment is due from this share of the way there. */
  private static final double DUE_FROM = 0.9;

  /** A plan with no inspection. */
  public Plan(
      Work work,
      double interval,
      double earliest,
      double latest,
      @Nullable Restart restart,
      @Nullable List<AtSite> sites) {
    this(work, interval, earliest, latest, restart, sites, null);
  }

  /** One interval for every site, counted from the last renewal in the log. */
  public Plan(Work work, double interval, double earliest, double latest) {
    this(work, interval, earliest, latest, null, null);
  }

  /** Work that must be done by a limit: due in the last tenth of the way, and overdue beyond. */
  public static Plan byLimit(Work work, double limit, @Nullable Restart restart) {
    return new Plan(work, limit, DUE_FROM * limit, limit, restart, null);
  }

  /** The same in calendar days, of which at least one whole day is in the window. */
  public static Plan byDays(Work work, double days, @Nullable Restart restart) {
    return new Plan(
        work,
        days,
        Math.min(Math.floor(days), Math.ceil(DUE_FROM * days - 1e-9)),
        days,
        restart,
        null);
  }

  /**
   * The finding that this work does not pay: it holds a plan's place, and names no site to do it.
   */
  public static Plan none(Work work, @Nullable Restart restart) {
    return new Plan(work, 0, 0, 0, restart, List.of());
  }

  /** Whether it is such a finding. */
  public boolean callsForNoWork() {
    return sites != null && sites.isEmpty();
  }

  /** The same overhaul, with an inspection so much usage before it; with none for 0. */
  public Plan inspected(double before) {
    return before > 0 ? new Plan(work, interval, earliest, latest, restart, sites, before) : this;
  }

  /**
   * The inspection before this overhaul, if it has one. Its window is the overhaul's, moved
   * forward.
   */
  public Optional<Plan> inspection() {
    return Optional.ofNullable(extension)
        .map(
            lead ->
                new Plan(
                    Work.INSPECTION,
                    Math.max(0, interval - lead),
                    Math.max(0, earliest - lead),
                    Math.max(0, latest - lead),
                    restart,
                    null));
  }

  /** What falls due. */
  public enum Work implements Coded {
    OVERHAUL,
    MAINTENANCE,
    RUN_IN,
    /** Before an overhaul. */
    INSPECTION,
    /** Of standby equipment. */
    CHECK,
    /** Of a lot in storage. */
    PRESERVATION,
    /** The job of a fixed schedule. */
    SCHEDULED;

    /** Whether it leaves the equipment as good as new. */
    public boolean renews() {
      return this == OVERHAUL || this == MAINTENANCE;
    }

    /** Whether a study plans it in calendar days, whatever the type counts. */
    public boolean countsDays() {
      return this == CHECK || this == PRESERVATION;
    }

    @Override
    public String label() {
      return switch (this) {
        case INSPECTION -> "Inspection before overhaul";
        case CHECK -> "Standby check";
        case PRESERVATION -> "Re-preservation";
        case SCHEDULED -> "Fixed schedule";
        default -> Coded.super.label();
      };
    }
  }

  /** What starts the count again, besides the work itself. */
  public enum Restart implements Coded {
    /** A failure that the log marks as renewing. */
    ANY_RENEWAL,
    /** Any failure, whatever the log calls it. */
    EVERY_FAILURE,
    /** No failure, whatever the log calls it. */
    PLANNED_WORK,
    /** Any check of the equipment, and no renewal. */
    CHECK,
    /** Nothing else. */
    OWN_WORK
  }

  /** One site's interval and window. Units with no site go under the id 0. */
  public record AtSite(long siteId, double interval, double earliest, double latest) {}

  /** The plan that a unit at this site follows, if any. */
  public Optional<Plan> at(long siteId) {
    return sites == null
        ? Optional.of(this)
        : sites.stream()
            .filter(site -> site.siteId() == siteId)
            .findFirst()
            .map(
                site ->
                    new Plan(
                        work,
                        site.interval(),
                        site.earliest(),
                        site.latest(),
                        restart,
                        null,
                        extension));
  }

  /** Whether this event starts the count again, for a component or for the whole unit. */
  public boolean restartsAt(LoggedEvent event, long subject) {
    return switch (requireNonNullElse(restart, Restart.ANY_RENEWAL)) {
      case ANY_RENEWAL -> event.renews(subject);
      case EVERY_FAILURE -> event.fails(subject) || event.renews(subject);
      case PLANNED_WORK -> !event.fails(subject) && event.renews(subject);
      case CHECK ->
          event.kind() == EventKind.CHECK
              && (event.componentId() == LoggedEvent.WHOLE_UNIT || event.componentId() == subject);
      case OWN_WORK -> false;
    };
  }
}
