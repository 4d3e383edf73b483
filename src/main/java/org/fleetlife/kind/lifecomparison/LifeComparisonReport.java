package org.fleetlife.kind.lifecomparison;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.lifefit.chart.ProbabilityPlot;
import org.fleetlife.kind.lifefit.chart.ShownLaw;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.report.Listing;
import org.fleetlife.web.Texts;

/** A life comparison in words, figures and pictures. */
record LifeComparisonReport(GroupAnalysis analysis, LifeComparisonResult result) {
  private static final int GROUPS_DRAWN = 8;

  Report build() {
    boolean differ = result.pValue() < GroupAnalysis.SIGNIFICANT;
    return new Report(
        differ ? whoIsWorse() : noDifference(),
        differ ? Tone.CAUTION : Tone.INFO,
        figures(),
        List.of(plot()),
        List.of(table()),
        List.of(
            "Every group has a Weibull with the same shape and a scale of its own, fitted by"
                + " maximum likelihood. So a group's life is the same multiple of another's,"
                + " whether it is taken as the B10 life, the median or the mean.",
            "The p-value is that of the likelihood-ratio test against one Weibull for all. Below"
                + " 0.05 the groups are said to differ. Bounds are two-sided profile-likelihood"
                + " bounds, each for its own group, and one-sided for a group with no failures.",
            "A difference shows that the groups differ, and not why: they may also differ in duty,"
                + " in age or in how faithfully failures are logged. The test takes the units"
                + " within a group to be alike, so one very bad unit can make its whole group look"
                + " worse."));
  }

  private String whoIsWorse() {
    String worst = result.groups().get(0).group();
    String other = measure();
    Bounds bounds =
        analysis.fit.ratioBounds(other, worst, result.confidence()).map(ratio -> 1 / ratio);
    if (analysis.groups.data(other).failures() == 0) {
      return "%s is worse than %s, which has had no failures. With %s confidence its life is at most %s as long (%s)."
          .formatted(
              Texts.quoted(worst),
              Texts.quoted(other),
              Numbers.percent(result.confidence()),
              Numbers.percent(bounds.high()),
              chance());
    }
    return "%s is worse: its life is %s of that of %s, with %s of %s to %s. A difference this large is unlikely to be chance (%s)."
        .formatted(
            Texts.quoted(worst),
            Numbers.percent(analysis.fit.scale(worst) / analysis.fit.scale(other)),
            Texts.quoted(other),
            boundsLabel(),
            Numbers.percent(bounds.low()),
            Numbers.percent(bounds.high()),
            chance());
  }

  /** What the worst group is set against: the reference, if it is clearly better, else the best. */
  private String measure() {
    Double high = result.groups().get(0).ratioBounds().get(1);
    if (high != null && high < 1) {
      return result.reference();
    }
    return result.groups().stream()
        .skip(1)
        .max(
            Comparator.comparingDouble(
                group -> requireNonNullElse(group.scaleBounds().get(0), 0.0)))
        .orElseThrow()
        .group();
  }

  private String noDifference() {
    LifeComparisonResult.GroupLife other =
        result.groups().stream()
            .filter(group -> !group.group().equals(result.reference()))
            .findFirst()
            .orElseThrow();
    Double low = other.ratioBounds().get(0);
    return "The data show no difference in life between the %d groups (%s). That does not prove them equal: the life of %s could be as little as %s of that of %s."
        .formatted(
            result.groups().size(),
            chance(),
            Texts.quoted(other.group()),
            Numbers.percent(low),
            Texts.quoted(result.reference()));
  }

  private String chance() {
    return result.pValue() < 0.001 ? "p < 0.001" : "p = " + Numbers.format(result.pValue(), 2);
  }

  private List<Figure> figures() {
    LifeComparisonResult.GroupLife worst = result.groups().get(0);
    return List.of(
        Figure.of("Shortest scale", worst.scale(), analysis.unit.symbol())
            .within(worst.scaleBounds().get(0), worst.scaleBounds().get(1), boundsLabel()),
        Figure.of("Shared shape", result.shape(), "")
            .within(result.shapeBounds().get(0), result.shapeBounds().get(1), boundsLabel()),
        Figure.of(
                "p-value",
                new Cell(
                    result.pValue() < 0.001 ? "< 0.001" : Numbers.format(result.pValue(), 2),
                    result.pValue(),
                    null,
                    null),
                "")
            .withNote("below 0.05, the groups differ"),
        Figure.of("Failures", Cell.count(analysis.groups.pooled().failures()), "")
            .withNote("in " + Numbers.count(result.groups().size(), "group")));
  }

  private Chart plot() {
    List<LifeComparisonResult.GroupLife> failing =
        result.groups().stream().filter(group -> group.failures() > 0).toList();
    List<ShownLaw> shown = new ArrayList<>();
    for (LifeComparisonResult.GroupLife group : failing) {
      boolean reference = group.group().equals(result.reference());
      if (reference
          || failing.indexOf(group) < GROUPS_DRAWN - 1
          || failing.size() == GROUPS_DRAWN) {
        shown.add(reference ? 0 : shown.size(), shown(group.group()));
      }
    }
    return ProbabilityPlot.ofGroups(
        "Weibull probability plot by group: shape " + Numbers.format(result.shape()),
        "The further left a group's line lies, the sooner it fails. Dots that cross their line"
            + " point to a shape of their own."
            + (shown.size() < failing.size()
                ? " Only the reference and the worst groups are drawn."
                : ""),
        shown,
        analysis.unit);
  }

  /**
   * Where the shapes differ, the group's own Weibull stands beside the one with the shared shape.
   */
  private ShownLaw shown(String group) {
    String name = Texts.shorten(group, 30);
    LifeData data = analysis.groups.data(group);
    Map<String, LifeLaw> own = new HashMap<>();
    if (analysis.shapesDiffer() && requireNonNull(analysis.separate).shapes().containsKey(group)) {
      own.put(name + ", with its own shape", LifeFit.of(data, Family.WEIBULL).distribution());
    }
    return new ShownLaw(
        name,
        new Weibull(result.shape(), analysis.fit.scale(group)),
        data,
        data.minimalRepair(),
        null,
        own);
  }

  private Table table() {
    String unit = " (" + analysis.unit.symbol() + ")";
    Map<String, Double> ownShapes =
        analysis.separate == null ? Map.of() : analysis.separate.shapes();
    return new Listing<>("The groups, the shortest-lived first", result.groups())
        .column("Group", group -> Cell.text(group.group()))
        .column("Units", group -> Cell.count(group.units()))
        .column("Failures", group -> Cell.count(group.failures()))
        .column("B10 life" + unit, group -> Cell.number(group.b10()))
        .column("Scale" + unit, group -> Cell.number(group.scale()))
        .column("Life as a ratio", group -> Cell.fixed(group.ratio(), 2))
        .column(boundsLabel(), this::ratioBounds)
        .column("Shape if alone", group -> Cell.fixed(ownShapes.get(group.group()), 2))
        .withNote(
            "Each ratio is to the life of %s, the largest group with failures. Bounds that include 1 leave the two possibly equal."
                .formatted(Texts.quoted(result.reference())));
  }

  private Cell ratioBounds(LifeComparisonResult.GroupLife group) {
    return group.group().equals(result.reference())
        ? Cell.text("the reference")
        : Phrases.bounds(
            new Bounds(
                requireNonNullElse(group.ratioBounds().get(0), 0.0),
                requireNonNullElse(group.ratioBounds().get(1), Double.POSITIVE_INFINITY)));
  }

  private String boundsLabel() {
    return Numbers.percent(result.confidence()) + " bounds";
  }
}
