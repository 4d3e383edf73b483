package org.fleetlife.kind.lifemodel;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.FitCheck;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.lifefit.Observations;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.kind.lifefit.models.ModeRows;
import org.fleetlife.kind.lifefit.models.ModelParameters;
import org.fleetlife.kind.lifefit.models.Ranking;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.compound.CompoundFit;
import org.fleetlife.model.life.compound.CompoundRegion;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.law.Limited;
import org.fleetlife.model.life.law.TabulatedLaw;
import org.fleetlife.model.life.law.TwoRisks;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** The chosen model with its bounds and its check, and the other models beside it. */
final class ModelAnalysis {
  static final double B10 = 0.1;

  /** With a smaller lead in AICc, the plain Weibull suits the data about as well. */
  private static final double LEAST_LEAD = 2;

  final UsageUnit unit;
  final LifeData data;
  final double confidence;
  final @Nullable LifeFit plain;
  final Ranking ranking;
  final Ranking.Attempt chosen;
  final CompoundFit fit;
  final CompoundRegion region;
  final ModeRows modes;
  final ModelDoubts doubts;

  ModelAnalysis(LifeModelInput input, UsageUnit unit) {
    this.unit = unit;
    confidence = Require.level("confidence", requireNonNullElse(input.confidence(), 0.9));
    data = Observations.toData(input.observations());
    List<Observation> rows = requireNonNull(input.observations());
    plain = LifeFit.attempt(data, Family.WEIBULL).orElse(null);
    ranking = new Ranking(rows, data, plain);
    LifeModel asked = input.model();
    Ranking.Attempt best = asked == null ? ranking.all().get(0) : ranking.of(asked);
    // Where nothing can be fitted, the model with the fewest needs gives the plainest reason.
    chosen = asked == null && best.fit() == null ? ranking.of(LifeModel.LIMITED) : best;
    fit = chosen.required();
    region = fit.region(confidence);
    modes = ModeRows.of(rows);
    doubts = ModelDoubts.of(input, data, ranking, chosen, unit);
  }

  LifeModel model() {
    return chosen.model();
  }

  /**
   * Whether the data call for more than a plain Weibull. Modes are on record, and need no proof.
   */
  boolean isProven() {
    return model() == LifeModel.MODES || chosen.lead() > LEAST_LEAD;
  }

  /** Whether a limited population has turned out to have no limit. */
  boolean everyUnitCanFail() {
    return fit.law() instanceof Limited limited && limited.share() == 1;
  }

  /** "90% bounds". */
  String boundsLabel() {
    return Numbers.percent(confidence) + " bounds";
  }

  LifeModelResult result() {
    LifeLaw law = fit.law();
    return new LifeModelResult(
        model(),
        ModelParameters.of(model(), fit, modes.names()),
        ModelBounds.of(model(), region.parameters(), modes.names(), region.quantile(B10)),
        confidence,
        fit.logLikelihood(),
        Numbers.finiteOrNull(ranking.aicc(fit.logLikelihood(), fit.parameters().size())),
        Numbers.finiteOrNull(chosen.lead()),
        Numbers.finiteOrNull(law.quantile(B10)),
        mean(law),
        data.failures(),
        data.suspensions(),
        data.deadOnArrival(),
        data.units(),
        data.minimalRepair(),
        withoutEachMode(),
        comparison(),
        FitCheck.of(doubts.reasons()),
        new ModelWarnings(this).all());
  }

  private List<LifeModelResult.WithoutMode> withoutEachMode() {
    List<String> names = modes.names();
    if (model() != LifeModel.MODES || names.size() < 2) {
      return List.of();
    }
    List<LifeModelResult.WithoutMode> lives = new ArrayList<>();
    for (int mode = 0; mode < names.size(); mode++) {
      List<Weibull> others = new ArrayList<>(fit.parts());
      others.remove(mode);
      LifeLaw left = TwoRisks.ofAll(others);
      String name = names.get(mode);
      lives.add(
          new LifeModelResult.WithoutMode(
              name, modes.failures(name), Numbers.finiteOrNull(left.quantile(B10)), mean(left)));
    }
    return lives;
  }

  private List<LifeModelResult.RankedModel> comparison() {
    List<LifeModelResult.RankedModel> models = new ArrayList<>();
    if (plain != null) {
      models.add(ranked(Family.WEIBULL.code(), 2, plain.logLikelihood(), 0, plain.distribution()));
    }
    for (Ranking.Attempt attempt : ranking.all()) {
      CompoundFit other = attempt.fit();
      if (other != null) {
        models.add(
            ranked(
                attempt.model().code(),
                other.parameters().size(),
                other.logLikelihood(),
                attempt.lead(),
                other.law()));
      }
    }
    models.sort(
        Comparator.comparing(
            LifeModelResult.RankedModel::aiccLead,
            Comparator.nullsLast(Comparator.reverseOrder())));
    return models;
  }

  private static LifeModelResult.RankedModel ranked(
      String code, int parameters, double logLikelihood, double lead, LifeLaw law) {
    return new LifeModelResult.RankedModel(
        code,
        parameters,
        logLikelihood,
        Numbers.finiteOrNull(lead),
        Numbers.finiteOrNull(law.quantile(B10)));
  }

  private static @Nullable Double mean(LifeLaw law) {
    return Numbers.finiteOrNull(TabulatedLaw.of(law).mean());
  }
}
