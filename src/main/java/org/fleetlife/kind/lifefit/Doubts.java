package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.check.SelfCheck;
import org.fleetlife.kind.lifefit.models.Offer;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.check.OtherRestoration;
import org.fleetlife.report.Picture;
import org.fleetlife.study.Beside;
import org.fleetlife.web.HeavyWork;
import org.jspecify.annotations.Nullable;

/**
 * What a fit's check of itself found.
 *
 * @param check null where there are too few failures to check
 * @param offers the studies that would explain what it found
 */
record Doubts(
    List<String> reasons, boolean asksStart, @Nullable SelfCheck check, List<Offer> offers) {

  static Doubts of(LifeFitInput input, LifeAnalysis analysis, Histories histories, UsageUnit unit) {
    List<String> reasons = new ArrayList<>();
    if (input.startDoubt() != null) {
      reasons.add(input.startDoubt());
    }
    List<Observation> rows = requireNonNull(input.observations());
    if (analysis.data().failures() < SelfCheck.FEWEST_FAILURES) {
      return new Doubts(
          reasons,
          input.startDoubt() != null,
          null,
          Offer.ofModel(rows, analysis.data(), false).stream().toList());
    }

    boolean shapeFixed = input.fixedShape() != null;
    double weibullPeak =
        analysis.life() instanceof Weibull && !shapeFixed
            ? analysis.fit().logLikelihood()
            : Double.NaN;
    Supplier<Optional<OtherRestoration>> otherView =
        Beside.start(
            rows.size() >= HeavyWork.MANY_ROWS,
            () -> histories.repairLog().flatMap(log -> OtherRestoration.of(log, weibullPeak)));
    SelfCheck check = new SelfCheck(analysis.data(), analysis.life(), histories.sites(), unit);
    Optional<String> byAge =
        check.byAge(analysis.life().parameters().size() - (shapeFixed ? 1 : 0));
    Optional<String> bySite = check.bySite();
    Optional<String> byRestoration = otherView.get().map(SelfCheck::byRestoration);
    Optional<String> byFamily =
        SelfCheck.byFamily(analysis.bestFamily(), analysis.aiccBehindBest());
    Stream.of(byAge, bySite, byRestoration, byFamily)
        .flatMap(Optional::stream)
        .forEach(reasons::add);
    List<Offer> offers = new ArrayList<>();
    Offer.ofModel(rows, analysis.data(), byAge.isPresent() || byFamily.isPresent())
        .ifPresent(offers::add);
    bySite.ifPresent(reason -> offers.add(Offer.COMPARISON));
    byRestoration.ifPresent(reason -> offers.add(Offer.REPAIR_EFFECT));
    return new Doubts(reasons, input.startDoubt() != null, check, offers);
  }

  /** The first reason, for the answer. A doubt about the start is too long to stand there whole. */
  String headline() {
    String first = reasons.get(0);
    int end = first.indexOf(". ");
    return asksStart && end > 0
        ? first.substring(0, end) + ", and the result depends on it."
        : first;
  }

  List<String> warnings() {
    return check != null
        ? reasons
        : Stream.concat(
                reasons.stream(),
                Stream.of(
                    "With fewer than %d failures, the fit cannot be checked against its data."
                        .formatted(SelfCheck.FEWEST_FAILURES)))
            .toList();
  }

  List<Picture> charts() {
    return check == null ? List.of() : check.charts();
  }
}
