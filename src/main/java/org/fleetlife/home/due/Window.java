package org.fleetlife.home.due;

/**
 * One job on one unit, as of one day. A whole fleet's are held at once, so dates are epoch days.
 *
 * @param estimated whether the state rests on usage expected since the last reading
 * @param renewedAt the usage at which the age was last 0
 * @param age as expected on that day
 * @param opens {@link #NO_DAY} where usage gives no date; so too {@code due} and {@code closes}
 * @param note what limits the figures; may be empty
 */
record Window(
    Standing unit,
    Schedule schedule,
    DueState state,
    boolean estimated,
    double renewedAt,
    double age,
    int opens,
    int due,
    int closes,
    String note)
    implements Comparable<Window> {

  static final int NO_DAY = Integer.MAX_VALUE;

  static Window unknown(Standing unit, Schedule schedule, String reason) {
    return new Window(
        unit, schedule, DueState.UNKNOWN, false, 0, 0, NO_DAY, NO_DAY, NO_DAY, reason);
  }

  /** Whether it is known not to open by this day. A unit whose usage is unknown might. */
  boolean opensAfter(int day) {
    return state == DueState.COMING && opens > day && unit.usagePerDay() != null;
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
        : Long.compare(schedule.studyId(), other.schedule.studyId());
  }
}
