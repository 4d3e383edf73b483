package org.fleetlife.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Work to be done at an age, in the type's usage unit (hours for a run-in), and the window in which
 * any age is about as good.
 *
 * @param restart set by advice, which is the whole plan for its equipment; else any renewal does
 * @param sites where sites have intervals of their own; one that is not among them has no work
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Plan(
    Work work,
    double interval,
    double earliest,
    double latest,
    @Nullable Restart restart,
    @Nullable List<AtSite> sites) {

  /** One interval for every site, counted from the last renewal in the log. */
  public Plan(Work work, double interval, double earliest, double latest) {
    this(work, interval, earliest, latest, null, null);
  }

  /** What falls due. */
  public enum Work implements Coded {
    OVERHAUL,
    MAINTENANCE,
    RUN_IN
  }

  /** What starts the count again, besides the work itself. */
  public enum Restart implements Coded {
    /** A failure that the log marks as renewing. */
    ANY_RENEWAL,
    /** Any failure, whatever the log calls it. */
    EVERY_FAILURE,
    /** No failure, whatever the log calls it. */
    PLANNED_WORK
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
                    new Plan(work, site.interval(), site.earliest(), site.latest(), restart, null));
  }

  /** Whether this event starts the count again, for a component or for the whole unit. */
  public boolean restartsAt(LoggedEvent event, long subject) {
    return (event.fails(subject) && restart != null && restart != Restart.ANY_RENEWAL)
        ? restart == Restart.EVERY_FAILURE
        : event.renews(subject);
  }
}
