package org.fleetlife.model.advice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.model.life.repair.Practice;
import org.jspecify.annotations.Nullable;

/** Today's planned renewal, as a log shows it: for the fleet, and for each site that differs. */
@API(status = INTERNAL)
public final class Routines {
  /** The top of an interval that is stated, or that rests on few jobs. */
  private static final double USUAL_TOP = 1.1;

  private static final double MOST = 0.8;

  /** The share of jobs by which one way of counting must be more regular than the other. */
  private static final double CLEARLY = 0.1;

  /** Irregular work that ends this share of lives hides wear, even if it is no practice. */
  private static final double HABITUAL = 0.25;

  private final Terms terms;
  private final Counted all;
  private final Routine fleet;
  private final List<Routine> byGroup = new ArrayList<>();
  private long regular;

  /**
   * What the depot says of its planned work.
   *
   * @param stated today's interval; null to take it from the log, and infinite for none
   * @param loose whether irregular ages are known to be a schedule that is kept loosely
   * @param neverStopped whether even occasional work counts as the practice
   */
  public record Terms(@Nullable Double stated, boolean loose, boolean neverStopped) {}

  /** Some rows' jobs, counted in the way that makes them more regular. */
  private record Counted(Ages ages, PlannedAges jobs, boolean restarts, PlannedAges sincePlanned) {
    static Counted of(Ages sinceRenewal, Ages sincePlanned, IntUnaryOperator dayOfRow) {
      PlannedAges fixed = new PlannedAges(sincePlanned, dayOfRow);
      if (Repairs.logged(sinceRenewal.log().renewingShare()).renewingShare() == 0) {
        return new Counted(sincePlanned, fixed, false, fixed);
      }
      PlannedAges own = new PlannedAges(sinceRenewal, dayOfRow);
      boolean moreRegular =
          fixed.count() >= PlannedAges.FEWEST
              && fixed.mostlyRegular()
              && (double) fixed.regular() / fixed.count()
                  > (double) own.regular() / own.count() + CLEARLY;
      return moreRegular
          ? new Counted(sincePlanned, fixed, false, fixed)
          : new Counted(sinceRenewal, own, true, fixed);
    }

    Routine routine(double interval, double top) {
      double spacing =
          restarts && sincePlanned.count() > 0
              ? interval * Math.max(1, sincePlanned.median() / jobs.median())
              : interval;
      return new Routine(interval, top, restarts, spacing, jobs.areEndedBy(interval, top));
    }

    /** None where most lives that reach it go on. */
    Routine ifFollowed(double interval, double top) {
      Routine routine = routine(interval, top);
      return routine.followed() ? routine : Routine.NONE;
    }

    boolean isRegular() {
      return jobs.count() >= PlannedAges.FEWEST && jobs.mostlyRegular();
    }
  }

  /**
   * Reads the log.
   *
   * @param ageKnown the rows whose last renewal is on record
   * @param countKnown those whose last planned renewal is
   */
  public Routines(
      History history,
      IntPredicate ageKnown,
      IntPredicate countKnown,
      IntUnaryOperator dayOfRow,
      Terms terms) {
    this.terms = terms;
    Ages sinceRenewal = history.log().asLogged().only(ageKnown);
    Ages sincePlanned = history.log().sincePlanned().only(countKnown);
    all = Counted.of(sinceRenewal, sincePlanned, dayOfRow);
    List<Counted> groups =
        history.groups() == 1 || all.jobs.count() == 0
            ? Collections.nCopies(history.groups(), all)
            : IntStream.range(0, history.groups())
                .<IntPredicate>mapToObj(
                    group -> row -> history.groupOfRow().applyAsInt(row) == group)
                .map(rows -> Counted.of(sinceRenewal.only(rows), sincePlanned.only(rows), dayOfRow))
                .toList();
    regular = all.jobs.regular();
    if (history.groups() > 1) {
      regular =
          Math.max(
              regular,
              groups.stream()
                  .filter(Counted::isRegular)
                  .mapToLong(own -> own.jobs.regular())
                  .sum());
    }
    fleet = ofFleet();
    groups.forEach(
        own -> byGroup.add(terms.stated() == null && !own.equals(all) ? ofGroup(own) : fleet));
  }

  public Routine fleet() {
    return fleet;
  }

  public Routine of(int group) {
    return byGroup.get(group);
  }

  /** Whether some site has a practice of its own. */
  public boolean differ() {
    return byGroup.stream().anyMatch(routine -> !routine.equals(fleet));
  }

  /** The planned jobs at a known age. */
  public int jobs() {
    return all.jobs.count();
  }

  /** Those of them that lie near a multiple of the commonest age. */
  public long regularJobs() {
    return regular;
  }

  /** Whether planned work is frequent, yet follows no interval. */
  public boolean showHabit() {
    PlannedAges jobs = all.jobs;
    return isIrregular()
        && (jobs.count() >= HABITUAL * (double) (jobs.count() + all.ages.failures())
            || jobs.areEndedBy(jobs.interval(), jobs.top())
            || jobs.areEndedBy(jobs.median(), jobs.topOfAll()));
  }

  private boolean isIrregular() {
    return all.jobs.count() >= PlannedAges.FEWEST && (double) regular < MOST * all.jobs.count();
  }

  private Routine ofFleet() {
    Double stated = terms.stated();
    if (stated != null) {
      return Double.isFinite(stated) ? all.routine(stated, USUAL_TOP * stated) : Routine.NONE;
    }
    PlannedAges jobs = all.jobs;
    Routine seen;
    if (jobs.count() < PlannedAges.FEWEST) {
      Practice few = Practice.of(all.ages);
      seen = few.planned() ? all.routine(few.interval(), USUAL_TOP * few.interval()) : Routine.NONE;
    } else if (terms.loose() && isIrregular()) {
      seen = all.ifFollowed(jobs.median(), jobs.topOfAll());
    } else {
      seen = all.ifFollowed(jobs.interval(), jobs.top());
    }
    return !seen.planned() && terms.neverStopped() && jobs.count() > 0
        ? all.routine(jobs.median(), USUAL_TOP * jobs.median())
        : seen;
  }

  /**
   * A site with few jobs follows the fleet, unless many of its lives go on past the fleet's top.
   */
  private Routine ofGroup(Counted own) {
    if (own.isRegular()) {
      Routine routine = own.ifFollowed(own.jobs.interval(), own.jobs.top());
      if (routine.planned()) {
        return Math.abs(routine.interval() / fleet.interval() - 1) > PlannedAges.NEAR
            ? routine
            : fleet;
      }
    }
    return fleet.followed()
            && !terms.neverStopped()
            && own.jobs.passing(fleet.top()) >= PlannedAges.FEWEST
            && !own.jobs.areEndedBy(fleet.interval(), fleet.top())
        ? Routine.NONE
        : fleet;
  }
}
