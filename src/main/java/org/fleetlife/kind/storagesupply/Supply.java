package org.fleetlife.kind.storagesupply;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.storagelife.FittedStorageLife;
import org.fleetlife.model.life.Normal;
import org.fleetlife.model.life.forecast.CountLaw;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.model.storage.StorageLosses;
import org.fleetlife.model.storage.StoredUnits;
import org.fleetlife.report.Numbers;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** A checked storage-supply input, worked out. */
final class Supply {
  private static final int MOST_YEARS = 50;

  /** Each of a fit's draws works on no more groups of lots than this. */
  private static final int MOST_GROUPS = 300;

  final int years;
  final double serviceLevel;
  final CountLaw law;
  private final Normal life;
  private final List<StoredUnits> stored;
  private final @Nullable FittedStorageLife fit;
  private final StorageLosses exact;
  private final List<StorageLosses> drawn;

  Supply(StorageSupplyInput input, StudyContext context) {
    InputChecks checks = new InputChecks();
    double mean = checks.positive("mean", input.mean());
    double deviation = checks.positive("standardDeviation", input.standardDeviation());
    double period = requireNonNullElse(input.years(), 5.0);
    checks.that(
        period >= 1 && period <= MOST_YEARS && period == Math.rint(period),
        "years",
        "Must be a whole number from 1 to 50.");
    serviceLevel = checks.level("serviceLevel", requireNonNullElse(input.serviceLevel(), 0.95));
    checks.refuseIfAny();
    years = (int) period;
    life = new Normal(mean, deviation);
    stored = LotDataset.units(input);
    fit = context.parent() == null ? null : new FittedStorageLife(context.parent());
    exact = new StorageLosses(life, stored, years);
    List<StoredUnits> groups = StoredUnits.pooled(stored, MOST_GROUPS);
    drawn =
        fit == null
            ? List.of()
            : fit.draws(context.seed()).stream()
                .map(draw -> new StorageLosses(draw, groups, years))
                .toList();
    law = fit == null ? exact : CountLaw.mixture(drawn);
  }

  StorageSupplyResult result() {
    long units = stored.stream().mapToLong(StoredUnits::count).sum();
    double[] lost =
        IntStream.rangeClosed(0, years)
            .mapToDouble(year -> StorageLosses.expected(life, stored, year))
            .toArray();
    return new StorageSupplyResult(
        units,
        exact.mean(),
        lost[0],
        IntStream.range(0, years)
            .mapToObj(year -> Math.max(0, lost[year + 1] - lost[year]))
            .toList(),
        Math.min(units, law.quantile(serviceLevel)),
        fit == null
            ? null
            : Range.middle(drawn.stream().mapToDouble(StorageLosses::mean).toArray(), 0.9).ends(),
        fit == null ? null : Long.valueOf(Math.min(units, exact.quantile(serviceLevel))),
        warnings());
  }

  private List<String> warnings() {
    if (fit == null) {
      return List.of(
          "The mean and the deviation are taken as exact. If they were estimated, this stock is too"
              + " small: start from the storage life to allow for its error.");
    }
    double oldest = fit.oldest();
    long beyond =
        stored.stream()
            .filter(units -> units.age() + years > oldest)
            .mapToLong(StoredUnits::count)
            .sum();
    return beyond == 0
        ? List.of()
        : List.of(
            "The period takes %s past the longest storage in the fit, %s. There the losses rest on the normal law alone."
                .formatted(Numbers.count(beyond, "unit"), TimeScale.YEARS.format(oldest)));
  }
}
