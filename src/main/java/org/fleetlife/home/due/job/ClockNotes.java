package org.fleetlife.home.due.job;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.study.Plan;

/** Says what limits the figures of a window that a {@link Clock} gives. */
record ClockNotes(Timeline timeline, Standing standing) {
  String note(Schedule schedule, Start start, boolean dated) {
    List<String> notes = new ArrayList<>();
    if (!dated && schedule.inDays() == null) {
      notes.add(undated());
    }
    if (start.estimated()) {
      notes.add(
          !start.logged()
              ? "Its meter on the schedule's first day is estimated."
              : schedule.renews() && schedule.plan().extension() == null
                  ? "Its last renewal has no reading, so the meter then is estimated by date."
                  : "The work that it counts from has no reading, so the meter then is estimated by"
                      + " date.");
    } else if (start.isNew() && timeline.unit().metered() && timeline.start() > 0) {
      notes.add(
          schedule.fixed() == null
              ? "Its records begin in mid-life and hold no renewal, so age counts from new."
              : "Its records begin in mid-life and do not hold this job, so it counts from new.");
    } else if (start.isNew() && !timeline.unit().metered() && timeline.unit().inService() == null) {
      notes.add("It has no date in service, so age counts from its first event.");
    }
    if (schedule.plan().work() == Plan.Work.CHECK && schedule.plan().interval() < 1) {
      notes.add("Checks are less than a day apart, and the list counts whole days.");
    }
    // A few texts recur on thousands of units.
    return String.join(" ", notes).intern();
  }

  private String undated() {
    if (!timeline.unit().metered()) {
      return "No date: it lies over a hundred years ahead.";
    }
    return standing.usagePerDay() == null
        ? "No date: its daily usage needs readings on two days."
        : "No date: its readings show little or no recent use.";
  }
}
