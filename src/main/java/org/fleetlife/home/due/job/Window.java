package org.fleetlife.home.due.job;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import org.fleetlife.fleet.history.Doubt;
import org.fleetlife.home.due.DueState;
import org.fleetlife.study.Plan;

/**
 * One job on one unit or lot, as of one day. A whole fleet's are held at once, so dates are epoch
 * days.
 *
 * @param ages the schedule's plan, or what an inspector's verdict has made of it
 * @param estimated whether the state rests on usage expected since the last reading
 * @param renewedAt the usage at which the age was last 0
 * @param age as expected on that day
 * @param opens {@link #NO_DAY} where usage gives no date; so too {@code due} and {@code closes}
 * @param note what limits the figures; may be empty
 * @param countsFrom the day of the work or the inspection that it counts from, or of its schedule's
 *     start; {@link #NO_DAY} where it counts from new, or its age is unknown
 */
public record Window(
    Standing unit,
    Schedule schedule,
    Plan ages,
    DueState state,
    boolean estimated,
    double renewedAt,
    double age,
    int opens,
    int due,
    int closes,
    String note,
    int countsFrom,
    Doubts doubts)
    implements Comparable<Window> {
  public static final int NO_DAY = Integer.MAX_VALUE;

  private static final Comparator<Window> AMONG_EQUALS =
      Comparator.<Window>comparingLong(window -> window.unit.lotId())
          .thenComparingLong(window -> window.schedule.studyId())
          .thenComparingLong(window -> window.schedule.fixedId())
          .thenComparing(window -> window.schedule.plan().work());

  /** A window that counts from new, and rests on no doubtful record. */
  public Window(
      Standing unit,
      Schedule schedule,
      Plan ages,
      DueState state,
      boolean estimated,
      double renewedAt,
      double age,
      int opens,
      int due,
      int closes,
      String note) {
    this(
        unit,
        schedule,
        ages,
        state,
        estimated,
        renewedAt,
        age,
        opens,
        due,
        closes,
        note,
        NO_DAY,
        Doubts.NONE);
  }

  static Window unknown(Standing unit, Schedule schedule, String reason) {
    return new Window(
        unit,
        schedule,
        schedule.plan(),
        DueState.UNKNOWN,
        false,
        0,
        0,
        NO_DAY,
        NO_DAY,
        NO_DAY,
        reason);
  }

  /**
   * Whether it is known not to open by this day. A unit whose usage is unknown, or in doubt, might.
   */
  public boolean opensAfter(int day) {
    return state == DueState.COMING
        && opens > day
        && !doubts.mayHideWork()
        && (opens != NO_DAY || unit.usagePerDay() != null);
  }

  /** The days from one job to the next at recent usage; infinite where that is not known. */
  public double daysBetween() {
    double perDay = requireNonNullElse(unit.usagePerDay(), 0.0);
    Schedule inDays = schedule.inDays();
    return Math.min(
        perDay > 0 ? schedule.plan().interval() / perDay : Double.POSITIVE_INFINITY,
        inDays == null ? Double.POSITIVE_INFINITY : inDays.plan().interval());
  }

  /** This window by usage and the same job's by days, as one: whichever comes first. */
  Window orSooner(Window byDays) {
    if (byDays.state == DueState.UNKNOWN) {
      return this;
    }
    if (state == DueState.UNKNOWN) {
      return byDays.with(
          "Only its days are counted. " + note,
          doubts.records().isEmpty() ? byDays.doubts : new Doubts(doubts.records(), true));
    }
    int order = state.compareTo(byDays.state);
    Window first =
        new Window(
            unit,
            schedule,
            ages,
            order < 0 ? state : byDays.state,
            estimated && order < 0,
            renewedAt,
            age,
            Math.min(opens, byDays.opens),
            Math.min(due, byDays.due),
            Math.min(closes, byDays.closes),
            note,
            countsFrom,
            doubts);
    return unit.usagePerDay() == null
        ? first.saying(
            "The date counts days alone, as its daily usage needs readings on two days. " + note)
        : first;
  }

  /** A few texts recur on thousands of units, so they are shared. */
  Window saying(String text) {
    return with(text, doubts);
  }

  Window doubting(Doubt doubt, boolean mayHideWork) {
    return with(note, doubts.and(doubt, mayHideWork));
  }

  /** The figures of another reading of the log, beside the last reading that is sound. */
  Window broughtForwardTo(Window other) {
    return new Window(
        unit,
        schedule,
        other.ages,
        other.state,
        true,
        other.renewedAt,
        other.age,
        other.opens,
        other.due,
        other.closes,
        other.note,
        other.countsFrom,
        doubts);
  }

  boolean countsFromBefore(long day) {
    return countsFrom == NO_DAY || countsFrom < day;
  }

  private Window with(String text, Doubts all) {
    return new Window(
        unit,
        schedule,
        ages,
        state,
        estimated,
        renewedAt,
        age,
        opens,
        due,
        closes,
        text.strip().intern(),
        countsFrom,
        all);
  }

  /** The same, with its ages counted from so much usage earlier. */
  Window countedFromEarlier(double usage) {
    Plan moved =
        new Plan(
            ages.work(), ages.interval() + usage, ages.earliest() + usage, ages.latest() + usage);
    return new Window(
        unit,
        schedule,
        moved,
        state,
        estimated,
        renewedAt - usage,
        age + usage,
        opens,
        due,
        closes,
        note,
        countsFrom,
        doubts);
  }

  /** The most urgent first. No two windows are level. */
  @Override
  public int compareTo(Window other) {
    if (state != other.state) {
      return state.compareTo(other.state);
    }
    if (due != other.due) {
      return Integer.compare(due, other.due);
    }
    return unit.unitId() != other.unit.unitId()
        ? Long.compare(unit.unitId(), other.unit.unitId())
        : AMONG_EQUALS.compare(this, other);
  }
}
