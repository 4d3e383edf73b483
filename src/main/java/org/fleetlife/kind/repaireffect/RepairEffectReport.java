package org.fleetlife.kind.repaireffect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fleetlife.kind.lifefit.chart.LifeCharts;
import org.fleetlife.kind.lifefit.chart.ShownLaw;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.StandardNormal;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Report;
import org.fleetlife.report.Series;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;

/** A repair effect in words, figures and pictures. */
record RepairEffectReport(RepairAnalysis analysis, RepairEffectResult result) {
  private static final int PROFILE_POINTS = 21;

  Report build() {
    List<Picture> pictures = new ArrayList<>();
    pictures.add(profile());
    pictures.add(
        new LifeCharts(
                ShownLaw.alone("Weibull fit", analysis.effect.life(), analysis.effect.data(), true),
                analysis.unit)
            .probabilityPlot(
                "Weibull probability plot, at the ages that the repairs leave",
                "Each failure is placed at the unit's age as the fit counts it. Failures near the"
                    + " straight line support the model."));
    if (analysis.check != null) {
      pictures.addAll(analysis.check.charts());
    }
    return new Report(
        answer(),
        result.asNewRuledOut() || result.asOldRuledOut() ? Tone.INFO : Tone.CAUTION,
        figures(),
        pictures,
        List.of(views()),
        List.of(
            "A repair sets the unit's age to a fixed share of its usage since it was new or last"
                + " renewed by planned work (Kijima's first model). From that age it fails as a"
                + " Weibull does. The share, the shape and the scale are fitted together by maximum"
                + " likelihood.",
            "The likelihood may have several peaks, so every share from 0 to 1 is searched. Bounds"
                + " are two-sided profile-likelihood bounds. A view of repairs is ruled out where"
                + " it lies outside what a likelihood-ratio test at that confidence accepts."));
  }

  private String answer() {
    Bounds removed = removed();
    String estimate =
        "A repair takes away about %s of the age gained since the last one, with %s of %s to %s."
            .formatted(
                share(1 - result.ageKept()),
                boundsLabel(),
                share(removed.low()),
                share(removed.high()));
    if (result.asNewRuledOut()) {
      return result.asOldRuledOut()
          ? estimate + " Both “as good as new” and “as bad as old” are ruled out."
          : "Repairs do not make the equipment new: “as good as new” is ruled out, and “as bad as"
              + " old” is not. "
              + estimate;
    }
    return result.asOldRuledOut()
        ? "Repairs may make the equipment new: “as bad as old” is ruled out, and “as good as new”"
            + " is not. "
            + estimate
        : "These data cannot tell what a repair does: neither “as good as new” nor “as bad as old”"
            + " is ruled out.";
  }

  private List<Figure> figures() {
    Bounds kept = analysis.region.ageKept();
    Bounds shape = analysis.region.shape();
    Bounds scale = analysis.region.scale();
    return List.of(
        Figure.of("Age that a repair keeps", Cell.percent(result.ageKept()), "")
            .within(Cell.percent(kept.low()), Cell.percent(kept.high()), boundsLabel()),
        Figure.of("Shape", result.shape(), "").within(shape.low(), shape.high(), boundsLabel()),
        Figure.of("Scale", result.scale(), analysis.unit.symbol())
            .within(scale.low(), scale.high(), boundsLabel()),
        Figure.of("Failures", Cell.count(result.failures()), "")
            .withNote(Numbers.count(result.units(), "unit")));
  }

  private Chart profile() {
    Bounds kept = analysis.region.ageKept();
    double width = kept.high() - kept.low();
    double[] near =
        Series.grid(
            Math.max(0, kept.low() - width / 2),
            Math.min(1, kept.high() + width / 2),
            PROFILE_POINTS);
    Arrays.stream(near).forEach(analysis.effect::logLikelihood);
    double score = StandardNormal.twoSided(result.confidence());
    return new Chart(
        "How well each effect of a repair suits the data",
        "At 0% a repair leaves the unit as good as new, and at 100% as bad as old. Whatever lies"
            + " below the line is ruled out.",
        Axis.of("Age that a repair keeps", Axis.Scale.PERCENT).between(0.0, 1.0),
        Axis.of("Likelihood, against the best", Axis.Scale.PERCENT).between(0.0, 1.05),
        List.of(
            Series.curve(
                "",
                0,
                analysis.effect.tried(),
                q -> Math.exp(analysis.effect.logLikelihood(q) - result.logLikelihood()))),
        List.of(
            Marker.spanX(boundsLabel(), kept.low(), kept.high()),
            Marker.atY("Ruled out below", Math.exp(-score * score / 2))));
  }

  private Table views() {
    return Table.of(
        "Three views of a repair",
        List.of(
            "A repair leaves the unit",
            "Age kept",
            "Shape",
            "Scale (" + analysis.unit.symbol() + ")",
            "Log-likelihood",
            "Verdict"),
        List.of(
            view("As good as new", 0, result.asNewRuledOut()),
            view("As estimated", result.ageKept(), false),
            view("As bad as old", 1, result.asOldRuledOut())));
  }

  private List<Cell> view(String name, double q, boolean ruledOut) {
    LifeFit fit = analysis.effect.attempt(q).orElse(null);
    Map<String, Double> parameters = fit == null ? Map.of() : fit.distribution().parameters();
    return List.of(
        Cell.text(name),
        Cell.percent(q),
        Cell.number(parameters.get("shape")),
        Cell.number(parameters.get("scale")),
        Cell.fixed(fit == null ? null : fit.logLikelihood(), 2),
        ruledOut ? Cell.badge("Ruled out", Tone.NEUTRAL) : Cell.badge("Possible", Tone.INFO));
  }

  private Bounds removed() {
    return analysis.region.ageKept().map(kept -> 1 - kept);
  }

  private static String share(double value) {
    return value > 0.99 ? Numbers.percent(value) : Math.round(100 * value) + "%";
  }

  private String boundsLabel() {
    return Numbers.percent(result.confidence()) + " bounds";
  }
}
