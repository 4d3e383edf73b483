package org.fleetlife.kind.lifefit.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fleetlife.model.life.observed.ObservedSurvival;
import org.fleetlife.report.Point;

/**
 * What the data show without a model, as points to draw beside a fit. Where no unit was watched
 * from new, the data are silent on the ages before the first entry, and the fit supplies them.
 */
final class ObservedShare {
  private final ObservedSurvival steps;
  private final boolean repaired;
  private final boolean inspected;
  private final double start;
  private final double end;
  private final double unseenHazard;

  ObservedShare(ShownLaw shown) {
    repaired = shown.repaired();
    inspected = shown.data().hasIntervals();
    steps = ObservedSurvival.of(shown.data());
    start = shown.data().earliestEntry();
    end = shown.data().oldest();
    unseenHazard = start == 0 ? 0 : shown.law().cumulativeHazard(start);
  }

  String name() {
    return repaired ? "Nelson-Aalen" : steps.estimator();
  }

  String lateEntryNote() {
    return start == 0 ? "" : " No unit was watched from new, so the data start from the fit.";
  }

  String dotsNote() {
    return (inspected
            ? " Each dot is the %s estimate at an inspection."
            : " Each dot is the middle of a step of the %s estimate.")
        .formatted(name());
  }

  /** The share failed at each step, up to a limit. */
  List<Point> plottingPositions(double highest) {
    int below =
        (int) IntStream.range(0, steps.size()).takeWhile(i -> position(i) < highest).count();
    return FittedCurve.steps(below).mapToObj(i -> new Point(steps.age(i), position(i))).toList();
  }

  List<Point> survivalSteps() {
    return staircase(this::survival);
  }

  List<Point> cumulativeSteps() {
    return staircase(this::cumulative);
  }

  private List<Point> staircase(IntToDoubleFunction height) {
    List<Point> points = new ArrayList<>();
    points.add(new Point(start, height.applyAsDouble(-1)));
    FittedCurve.steps(steps.size())
        .forEach(i -> points.add(new Point(steps.age(i), height.applyAsDouble(i))));
    points.add(new Point(end, height.applyAsDouble(steps.size() - 1)));
    return points;
  }

  /** An inspection finds all that failed before it; an exact failure lies within its step. */
  private double position(int step) {
    return 1 - (inspected ? survival(step) : (survival(step - 1) + survival(step)) / 2);
  }

  /** A repaired unit stays at risk, so one unit alone would take Kaplan-Meier to 0 at once. */
  private double survival(int step) {
    return repaired || step < 0
        ? Math.exp(-cumulative(step))
        : Math.exp(-unseenHazard) * steps.survival(step);
  }

  private double cumulative(int step) {
    return unseenHazard + (step < 0 ? 0 : steps.cumulativeFailures(step));
  }
}
