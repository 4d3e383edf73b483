package org.fleetlife.kind.lifemodel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlife.kind.lifefit.chart.LifeCharts;
import org.fleetlife.kind.lifefit.chart.LifeTables;
import org.fleetlife.kind.lifefit.chart.ShownLaw;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** A life model in figures, pictures and tables. */
record LifeModelReport(ModelAnalysis analysis, LifeModelResult result) {
  private static final int MODES_DRAWN = 4;

  Report build() {
    ShownLaw shown = shown();
    List<Picture> pictures =
        new ArrayList<>(
            new LifeCharts(shown, analysis.unit)
                .all(
                    "Weibull probability plot: "
                        + analysis.model().label().toLowerCase(Locale.ROOT),
                    "On this paper a plain Weibull is a straight line. Where the failures bend away"
                        + " from it, the model should follow them."));
    pictures.addAll(analysis.doubts.charts());
    LifeTables lives = new LifeTables(shown, analysis.unit);
    List<Table> tables = new ArrayList<>(new ModelTables(analysis, result).all());
    tables.addAll(List.of(lives.lives(), lives.survival()));
    String answer = new ModelSentence(analysis, result).text();
    Report report =
        new Report(
            answer,
            analysis.isProven() ? Tone.INFO : Tone.CAUTION,
            figures(),
            pictures,
            tables,
            method());
    return result.fitCheck().suits() ? report : report.inDoubt(answer);
  }

  private ShownLaw shown() {
    LifeData data = analysis.data;
    Map<String, LifeLaw> beside = new LinkedHashMap<>();
    if (analysis.plain != null) {
      beside.put("Plain Weibull", analysis.plain.distribution());
    }
    List<String> names = analysis.modes.names();
    if (analysis.model() == LifeModel.MODES && names.size() > 1) {
      for (int mode = 0; mode < Math.min(MODES_DRAWN, names.size()); mode++) {
        beside.put(Texts.shorten(names.get(mode), 30) + " alone", analysis.fit.parts().get(mode));
      }
    }
    double first =
        IntStream.range(0, data.size())
            .filter(data::failed)
            .mapToDouble(data::time)
            .min()
            .orElseThrow();
    return new ShownLaw(
        analysis.model().label(),
        analysis.fit.law(),
        data,
        result.minimalRepair(),
        new ShownLaw.Band(
            analysis.boundsLabel(), analysis.region.bands(first, 1.1 * data.oldest())),
        beside);
  }

  private List<Figure> figures() {
    String unit = analysis.unit.symbol();
    List<Figure> figures = new ArrayList<>();
    double lead = analysis.fit.parameters().get(0);
    Bounds bounds = analysis.region.parameters().get(0);
    if (analysis.model() == LifeModel.DELAYED) {
      figures.add(
          Figure.of("Failure-free period", lead, unit)
              .within(bounds.low(), bounds.high(), analysis.boundsLabel()));
    } else if (analysis.model() != LifeModel.MODES) {
      figures.add(
          Figure.of(
                  analysis.model() == LifeModel.MIXTURE ? "Weak share" : "Share that can fail",
                  Cell.percent(lead),
                  "")
              .within(
                  Cell.percent(bounds.low()), Cell.percent(bounds.high()), analysis.boundsLabel()));
    }
    List<@Nullable Double> tenth = result.bounds().b10();
    figures.add(
        result.b10() == null
            ? Figure.of("B10 life", Cell.text("never"), "").withNote("under a tenth can fail")
            : Figure.of("B10 life", result.b10(), unit)
                .within(tenth.get(0), tenth.get(1), analysis.boundsLabel()));
    if (result.mean() != null) {
      figures.add(
          Figure.of(
              result.minimalRepair() ? "Mean age at first failure" : "Mean life",
              result.mean(),
              unit));
    }
    figures.add(
        Figure.of("Lead over a plain Weibull", Cell.fixed(result.aiccLead(), 1), "")
            .withNote("in AICc; above 6 is clear"));
    figures.add(
        Figure.of("Failures", Cell.count(result.failures()), "")
            .withNote(
                Numbers.count(result.units(), "unit")
                    + ", "
                    + Numbers.count(result.suspensions(), "suspension")));
    return figures;
  }

  private List<String> method() {
    return List.of(
        switch (analysis.model()) {
          case MODES ->
              "Every unit is open to every mode, and the first to strike ends its life. Each mode"
                  + " has a Weibull of its own, fitted with the failures of the others as"
                  + " suspensions. The modes are taken as independent, which these data cannot"
                  + " test.";
          case MIXTURE ->
              "Each unit belongs to one of two populations, each with its own Weibull, and nobody"
                  + " knows to which. The search starts from several places. It takes only a peak"
                  + " whose shapes are below 20, whose parts each explain three failures or more,"
                  + " and which gains more over one Weibull than chance does.";
          case LIMITED ->
              "Only a share of the units can fail, and those follow a Weibull. The share and the"
                  + " Weibull are estimated together.";
          case DELAYED ->
              "Nothing fails before a delay, and the age past it follows a Weibull. The estimate is"
                  + " the peak of the likelihood that lies before the first failure with a shape"
                  + " above 1.";
        },
        "The fit is by maximum likelihood, on the same rows as a life fit. Bounds are two-sided"
            + " profile-likelihood bounds. Those on survival and on the failure rate are exact at"
            + " eight ages, and may be slightly narrow between them.",
        "The model checks itself as a life fit does: by age, by site, against the other view of"
            + " what a repair does, and against the other models and distributions.");
  }
}
