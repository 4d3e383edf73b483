package org.fleetlife.kind.lifemodel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.Histories;
import org.fleetlife.kind.lifefit.check.SelfCheck;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.kind.lifefit.models.Ranking;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.check.OtherRestoration;
import org.fleetlife.model.life.compound.CompoundFit;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.jspecify.annotations.Nullable;

/**
 * What a model's check of itself found. The checks are those of a plain life fit.
 *
 * @param check null where there are too few failures to check
 */
record ModelDoubts(List<String> reasons, @Nullable SelfCheck check) {
  /** In log-likelihood, as for the plain fit. */
  private static final double CLEAR_GAIN = 5;

  static ModelDoubts of(
      LifeModelInput input,
      LifeData data,
      Ranking ranking,
      Ranking.Attempt chosen,
      UsageUnit unit) {
    List<String> reasons = new ArrayList<>(Stream.ofNullable(input.startDoubt()).toList());
    if (data.failures() < SelfCheck.FEWEST_FAILURES) {
      return new ModelDoubts(reasons, null);
    }
    CompoundFit fit = chosen.required();
    Histories histories = Histories.of(requireNonNull(input.observations()));
    SelfCheck check = new SelfCheck(data, fit.law(), histories.sites(), unit);
    // Bands of age have no freedom left beyond a few parameters, and two modes make the curve.
    check.byAge(Math.min(5, fit.parameters().size())).ifPresent(reasons::add);
    check.bySite().ifPresent(reasons::add);
    histories
        .repairLog()
        .flatMap(log -> OtherRestoration.of(log, Double.NaN))
        .filter(other -> other.lead() - chosen.gain() > CLEAR_GAIN)
        .map(SelfCheck::byRestoration)
        .ifPresent(reasons::add);
    if (chosen.model() != LifeModel.MODES) {
      rival(data, ranking, chosen).ifPresent(reasons::add);
    }
    return new ModelDoubts(reasons, check);
  }

  List<Picture> charts() {
    return check == null ? List.of() : check.charts();
  }

  /** The modes are no rival: their lead comes from the recorded modes as well as from the ages. */
  private static Optional<String> rival(LifeData data, Ranking ranking, Ranking.Attempt chosen) {
    CompoundFit fit = chosen.required();
    double own = ranking.aicc(fit.logLikelihood(), fit.parameters().size());
    return ranking.all().stream()
        .filter(other -> other.model() != LifeModel.MODES)
        .filter(other -> other.lead() - chosen.lead() > Ranking.CLEAR_LEAD)
        .findFirst()
        .map(
            other ->
                "The model “%s” fits these data clearly better: its AICc is lower by %s."
                    .formatted(
                        other.model().label(), Numbers.format(other.lead() - chosen.lead(), 3)))
        .or(
            () ->
                Stream.of(Family.LOGNORMAL, Family.NORMAL)
                    .flatMap(
                        family ->
                            LifeFit.attempt(data, family)
                                .flatMap(other -> SelfCheck.byFamily(family, own - other.aicc()))
                                .stream())
                    .findFirst());
  }
}
