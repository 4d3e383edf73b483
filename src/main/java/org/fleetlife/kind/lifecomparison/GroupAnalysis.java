package org.fleetlife.kind.lifecomparison;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.LifeFitWarnings;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.compare.SharedShape;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.report.Sentences;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The groups fitted with one shape, and set against one Weibull for all. */
final class GroupAnalysis {
  /** Below this p-value the groups are said to differ. */
  static final double SIGNIFICANT = 0.05;

  private static final double CLEARLY = 0.01;
  private static final int FEW_FAILURES = 5;

  final Groups groups;
  final SharedShape fit;
  final double confidence;
  final UsageUnit unit;
  final SharedShape.@Nullable SeparateShapes separate;
  private final LifeFit pooled;

  GroupAnalysis(LifeComparisonInput input, UsageUnit unit) {
    this.unit = unit;
    confidence = Require.level("confidence", requireNonNullElse(input.confidence(), 0.9));
    groups = Groups.of(input);
    pooled = LifeFit.of(groups.pooled(), Family.WEIBULL);
    fit = new SharedShape(groups.byName(), ((Weibull) pooled.distribution()).shape());
    separate = fit.separateShapes().orElse(null);
  }

  LifeComparisonResult result() {
    String reference = groups.largest();
    Map<String, @Nullable Double> scales = new LinkedHashMap<>();
    groups
        .byName()
        .keySet()
        .forEach(name -> scales.put(name, Numbers.finiteOrNull(fit.scale(name))));
    return new LifeComparisonResult(
        fit.shape(),
        fit.shapeBounds(confidence).asList(),
        scales,
        fit.logLikelihood(),
        pooled.logLikelihood(),
        fit.pValue(pooled.logLikelihood()),
        confidence,
        reference,
        groups.byName().keySet().stream()
            .sorted(Comparator.comparingDouble(fit::scale))
            .map(name -> life(name, reference))
            .toList(),
        separate == null ? null : separate.pValue(),
        warnings());
  }

  /** Whether a shape for each group fits clearly better than one for all. */
  boolean shapesDiffer() {
    return separate != null && separate.pValue() < CLEARLY;
  }

  private LifeComparisonResult.GroupLife life(String name, String reference) {
    LifeData data = groups.data(name);
    double scale = fit.scale(name);
    return new LifeComparisonResult.GroupLife(
        name,
        data.units(),
        data.failures(),
        Numbers.finiteOrNull(scale),
        fit.scaleBounds(name, confidence).asList(),
        data.failures() == 0
            ? null
            : Numbers.finiteOrNull(new Weibull(fit.shape(), scale).quantile(0.1)),
        Numbers.finiteOrNull(scale / fit.scale(reference)),
        (name.equals(reference) ? new Bounds(1, 1) : fit.ratioBounds(name, reference, confidence))
            .asList());
  }

  private List<String> warnings() {
    Sentences warnings = new Sentences();
    if (separate != null && shapesDiffer()) {
      Map.Entry<String, Double> flattest =
          Collections.min(separate.shapes().entrySet(), Map.Entry.comparingByValue());
      Map.Entry<String, Double> steepest =
          Collections.max(separate.shapes().entrySet(), Map.Entry.comparingByValue());
      warnings.add(
          "Separate shapes fit clearly better than one: %s has a shape of %s, and %s of %s. The groups fail in different ways, so one ratio does not hold at every age. Fit each group by itself."
              .formatted(
                  Texts.quoted(steepest.getKey()),
                  Numbers.format(steepest.getValue(), 3),
                  Texts.quoted(flattest.getKey()),
                  Numbers.format(flattest.getValue(), 3)));
    }
    return warnings
        .addNames(
            named(0, 0),
            "A group with no failures has no estimate, only a one-sided lower bound on its life:"
                + " %s.")
        .addNames(
            named(1, FEW_FAILURES - 1),
            "With fewer than %d failures in a group, the test and the bounds are only approximate: %%s."
                .formatted(FEW_FAILURES))
        .addCount(groups.leftOut(), "row", "Left out, with no site: %s.")
        .addAll(LifeFitWarnings.deadOnArrival(groups.pooled()))
        .toList();
  }

  private List<String> named(int fewest, int most) {
    return groups.byName().entrySet().stream()
        .filter(
            group -> group.getValue().failures() >= fewest && group.getValue().failures() <= most)
        .map(group -> Texts.quoted(group.getKey()))
        .toList();
  }
}
