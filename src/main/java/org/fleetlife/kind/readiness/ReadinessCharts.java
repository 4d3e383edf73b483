package org.fleetlife.kind.readiness;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.model.readiness.ReadinessLimits;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Diagram;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** The state diagram, and readiness against the two things to decide. */
record ReadinessCharts(ReadinessLimits limits, ReadinessResult result) {
  static final List<String> STATES =
      List.of("Standing by", "Running", "In repair", "Failed unseen", "Failed, in check");

  private static final int POINTS = 160;

  List<Picture> all() {
    return List.of(againstRepairTime(), againstCheckPeriod(), diagram());
  }

  private Chart againstRepairTime() {
    double longest = requireNonNullElse(result.maxRepairTime(), 0.0);
    double customary = requireNonNullElse(result.maxRepairTimeByAvailability(), 0.0);
    double own = Math.max(limits.repairTime(), longest);
    // The customary limit is brought into view only while that leaves ours readable.
    double end = customary < 8 * own ? 1.25 * Math.max(own, customary) : 3 * own;
    // Closer together near 0, where readiness drops as repairs stop fitting into a call.
    double[] times =
        Arrays.stream(Series.grid(0.01, 1, POINTS)).map(step -> end * Math.pow(step, 3)).toArray();
    return new Chart(
        "Readiness against repair time",
        "Where a curve falls through the target lies the longest mean repair time that it allows.",
        Axis.fromZero("Mean repair time (h)"),
        Axis.of("Chance of answering a call", Axis.Scale.PERCENT),
        List.of(
            Series.curve("Readiness", 0, times, limits::atRepairTime),
            Series.curve("Customary figure", 1, times, limits.standby()::operationalAvailability)
                .as(Series.Style.DASHED),
            present(limits.repairTime())),
        markers(result.maxRepairTime()));
  }

  private Chart againstCheckPeriod() {
    double now = limits.checkPeriod();
    double longest = requireNonNullElse(result.longestCheckPeriod(), now);
    double best = requireNonNullElse(result.bestCheckPeriod(), now);
    double[] periods =
        Series.logGrid(
            Math.min(now, Math.min(longest, best)) / 20,
            Math.max(now, Math.max(longest, best)) * 4,
            POINTS);
    return new Chart(
        "Readiness against the time between checks",
        "Rare checks leave failures hidden for longer; frequent ones add running time, and its"
            + " failures.",
        Axis.of("Time between checks (h)", Axis.Scale.LOG),
        Axis.of("Chance of answering a call", Axis.Scale.PERCENT),
        List.of(Series.curve("Readiness", 0, periods, limits::atPeriod), present(now)),
        markers(result.longestCheckPeriod()));
  }

  private Series present(double x) {
    return new Series("Now", Series.Style.DOTS, 0, List.of(new Point(x, result.readiness())));
  }

  private List<Marker> markers(@Nullable Double longest) {
    Marker target = Marker.atY("Target", limits.target());
    return longest == null
        ? List.of(target)
        : List.of(target, Marker.atX("Longest: " + Phrases.hours(longest), longest));
  }

  private Diagram diagram() {
    return new Diagram(
        "States and their shares of time",
        "A unit that has failed unseen is believed ready until a check or a call shows otherwise.",
        List.of(
            box(1, 1, 0, Tone.GOOD),
            box(2, 2, 0, Tone.GOOD),
            box(3, 1, 1, Tone.BAD),
            box(4, 0, 0, Tone.CAUTION),
            box(5, 0, 1, Tone.CAUTION)),
        List.of(
            new Diagram.Arrow("E1", "E2", "check"),
            new Diagram.Arrow("E2", "E1", "off"),
            new Diagram.Arrow("E2", "E3", "fails"),
            new Diagram.Arrow("E1", "E4", "fails"),
            new Diagram.Arrow("E4", "E5", "check"),
            new Diagram.Arrow("E5", "E3", "found"),
            new Diagram.Arrow("E3", "E1", "repaired")));
  }

  private Diagram.Box box(int state, int column, int row, Tone tone) {
    return new Diagram.Box(
        "E" + state,
        "E" + state + " " + STATES.get(state - 1),
        Numbers.percent(result.stateProbabilities().get(state - 1)),
        column,
        row,
        tone);
  }
}
