package org.fleetlife.kind.lifemodel;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.kind.lifefit.models.Ranking;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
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
    List<List<Cell>> rows = new ArrayList<>();
    for (int part = 0; part < names.size(); part++) {
      Weibull law = analysis.fit.parts().get(part);
      int place = bounds.size() % 2 + 2 * part;
      rows.add(
          List.of(
              Cell.text(names.get(part)),
              Cell.number(law.shape()),
              Phrases.bounds(bounds.get(place)),
              Cell.number(law.scale()),
              Phrases.bounds(bounds.get(place + 1))));
    }
    String label = analysis.boundsLabel();
    return Table.of(
            analysis.model() == LifeModel.MODES
                ? "The Weibull of each mode"
                : "The model's Weibulls",
            List.of(
                analysis.model() == LifeModel.MODES ? "Mode" : "Part",
                "Shape",
                label,
                inUnit("Scale"),
                label),
            rows)
        .withNote("A shape above 1 is wear, near 1 is chance, and below 1 is early failure.");
  }

  private Table withoutEachMode() {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        List.of(
            Cell.text("None"),
            Cell.count(0),
            Cell.number(result.b10()),
            Cell.number(result.mean())));
    for (LifeModelResult.WithoutMode life : result.withoutEachMode()) {
      rows.add(
          List.of(
              Cell.text(life.mode()),
              Cell.count(life.failures()),
              Cell.number(life.b10()),
              Cell.number(life.mean())));
    }
    return Table.of(
            "Life with one mode removed",
            List.of("Mode removed", "Its failures", inUnit("B10 life"), inUnit("Mean life")),
            rows)
        .withNote(
            "What a cure for that mode would give, if the others stayed as they are. A life beyond %s, the greatest age seen, rests on the curves alone."
                .formatted(Phrases.age(analysis.data.oldest(), analysis.unit)));
  }

  private Table ranking() {
    List<List<Cell>> rows = new ArrayList<>();
    for (LifeModelResult.RankedModel ranked : result.comparison()) {
      boolean plain = ranked.model().equals(Family.WEIBULL.code());
      String name = plain ? "Plain Weibull" : Coded.parse(LifeModel.class, ranked.model()).label();
      rows.add(
          List.of(
              Cell.text(ranked.model().equals(analysis.model().code()) ? name + " (chosen)" : name),
              Cell.count(ranked.parameters()),
              Cell.fixed(ranked.logLikelihood(), 2),
              Cell.fixed(ranked.aiccLead(), 2),
              Cell.number(ranked.b10())));
    }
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
    return Table.of(
            "The models against the plain Weibull",
            List.of("Model", "Parameters", "Log-likelihood", "Lead in AICc", inUnit("B10")),
            rows)
        .withNote(String.join(" ", notes));
  }

  private String inUnit(String heading) {
    return heading + " (" + analysis.unit.symbol() + ")";
  }
}
