package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.kind.economiclife.EconomicLifeResult.UnitVerdict;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.replacement.CostByAge;
import org.fleetlife.report.Dates;
import org.fleetlife.study.Study;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * A saved study that names an economic life for a type, applied to that type's units as of today.
 */
final class SavedLife {
  final Study study;
  final RecordScope.Named type;
  final CostByAge costs;
  private final Map<String, UnitVerdict> studied = new HashMap<>();
  private final Set<String> unknownAges;
  private final LocalDate asOf;

  private SavedLife(Study study, RecordScope scope, EconomicLifeResult result) {
    this.study = study;
    type = scope.type();
    EconomicLifeInput input = Json.parse(study.content().input(), EconomicLifeInput.class);
    costs =
        new CostByAge(
            LifeStudy.ownership(input, 1, 1),
            result.yearlyCosts().stream().mapToDouble(cost -> cost).toArray());
    result.units().forEach(unit -> studied.put(unit.serial(), unit));
    unknownAges = Set.copyOf(result.unknownAges());
    asOf = requireNonNull(requireNonNull(input.recorded()).asOf());
  }

  /** Empty for a study of another kind, of a table, or with no economic life. */
  static Optional<SavedLife> of(Study study) {
    if (!study.content().kind().equals(EconomicLifeKind.ID)) {
      return Optional.empty();
    }
    try {
      RecordScope scope = study.content().readProvenance().scope();
      EconomicLifeResult result = Json.parse(study.content().result(), EconomicLifeResult.class);
      return scope == null || result.economicLife() == null
          ? Optional.empty()
          : Optional.of(new SavedLife(study, scope, result));
    } catch (UncheckedIOException | Refusal damaged) {
      // A result that was damaged in the database must not keep a unit's page from opening.
      return Optional.empty();
    }
  }

  /** Whether the study gives an age for the unit that had this serial then. */
  boolean knows(@Nullable String serial) {
    return studied.containsKey(serial);
  }

  /**
   * Empty where the unit's age is unknown. One that came after the study has the usual upkeep.
   *
   * @param serial as it was when the study was made; null if it was another unit's then
   */
  Optional<RepairLimit> limit(@Nullable String serial, @Nullable LocalDate inService) {
    UnitVerdict then = studied.get(serial);
    if ((serial != null && unknownAges.contains(serial)) || (inService == null && then == null)) {
      return Optional.empty();
    }
    double age =
        inService == null
            ? requireNonNull(then).age() + yearsSince(asOf)
            : Math.max(0, yearsSince(inService));
    double ratio = then == null ? 1 : then.upkeepRatio();
    int years = LifeStudy.wholeYears(age);
    CostByAge.Keeping keeping = costs.keep(years, ratio);
    return Optional.of(
        new RepairLimit(
            study.id(),
            costs.bestAge(),
            age,
            ratio,
            keeping.years(),
            keeping.gain(),
            costs.ownership().resaleAt(years)));
  }

  private static double yearsSince(LocalDate day) {
    return (double) ChronoUnit.DAYS.between(day, Dates.today()) / UnitYear.DAYS_A_YEAR;
  }
}
