package org.fleetlife.kind.lifemodel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.kind.lifefit.models.Ranking;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
import org.fleetlife.study.report.Listing;
import org.fleetlife.web.Coded;

/** The tables that only a life model has: its parts, its modes removed, and the models ranked. */
record ModelTables(ModelAnalysis analysis, LifeModelResult result) {
  List<Table> all() {
    return result.withoutEachMode().isEmpty()
        ? List.of(parts(), ranking())
        : List.of(parts(), withoutEachMode(), ranking());
  }

  private Table parts() {
    List<String> names =
        switch (analysis.model()) {
          case MODES -> analysis.modes.names();
          case MIXTURE -> List.of("The weak population", "The others");
          case LIMITED -> List.of("The units that can fail");
          case DELAYED -> List.of("The age past the delay");
        };
    List<Bounds> bounds = analysis.region.parameters();
    List<Weibull> laws = analysis.fit.parts();
    int first = bounds.size() % 2;
    boolean modes = analysis.model() == LifeModel.MODES;
    return new Listing<>(
            modes ? "The Weibull of each mode" : "The model's Weibulls",
            IntStream.range(0, names.size()).boxed().toList())
        .column(modes ? "Mode" : "Part", part -> Cell.text(names.get(part)))
        .column("Shape", part -> Cell.number(laws.get(part).shape()))
        .column(analysis.boundsLabel(), part -> Phrases.bounds(bounds.get(first + 2 * part)))
        .column(inUnit("Scale"), part -> Cell.number(laws.get(part).scale()))
        .column(analysis.boundsLabel(), part -> Phrases.bounds(bounds.get(first + 2 * part + 1)))
        .withNote("A shape above 1 is wear, near 1 is chance, and below 1 is early failure.");
  }

  private Table withoutEachMode() {
    List<LifeModelResult.WithoutMode> lives = new ArrayList<>(result.withoutEachMode());
    lives.add(0, new LifeModelResult.WithoutMode("None", 0, result.b10(), result.mean()));
    return new Listing<>("Life with one mode removed", lives)
        .column("Mode removed", life -> Cell.text(life.mode()))
        .column("Its failures", life -> Cell.count(life.failures()))
        .column(inUnit("B10 life"), life -> Cell.number(life.b10()))
        .column(inUnit("Mean life"), life -> Cell.number(life.mean()))
        .withNote(
            "What a cure for that mode would give, if the others stayed as they are. A life beyond %s, the greatest age seen, rests on the curves alone."
                .formatted(Phrases.age(analysis.data.oldest(), analysis.unit)));
  }

  private Table ranking() {
    List<String> notes = new ArrayList<>();
    notes.add("A greater lead is better, and models within about 2 suit the data equally.");
    for (Ranking.Attempt attempt : analysis.ranking.all()) {
      if (attempt.fit() == null) {
        notes.add("“%s” has no estimate on these data.".formatted(attempt.model().label()));
      } else if (attempt.model() == LifeModel.MODES) {
        notes.add(
            "The modes also explain which mode each failure had. So their log-likelihood is lower,"
                + " and their lead is over a Weibull with a fixed share for each mode.");
      }
    }
    return new Listing<>("The models against the plain Weibull", result.comparison())
        .column("Model", ranked -> Cell.text(name(ranked.model())))
        .column("Parameters", ranked -> Cell.count(ranked.parameters()))
        .column("Log-likelihood", ranked -> Cell.fixed(ranked.logLikelihood(), 2))
        .column("Lead in AICc", ranked -> Cell.fixed(ranked.aiccLead(), 2))
        .column(inUnit("B10"), ranked -> Cell.number(ranked.b10()))
        .withNote(String.join(" ", notes));
  }

  private String name(String code) {
    String name =
        code.equals(Family.WEIBULL.code())
            ? "Plain Weibull"
            : Coded.parse(LifeModel.class, code).label();
    return code.equals(analysis.model().code()) ? name + " (chosen)" : name;
  }

  private String inUnit(String heading) {
    return heading + " (" + analysis.unit.symbol() + ")";
  }
}
