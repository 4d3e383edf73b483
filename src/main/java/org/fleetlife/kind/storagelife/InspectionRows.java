package org.fleetlife.kind.storagelife;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.storage.FailureCause;
import org.fleetlife.storage.Ledger;
import org.fleetlife.storage.StorageHistory;
import org.fleetlife.study.report.Sentences;

/**
 * The inspections of some lots as rows of life data, in years.
 *
 * @param sites how many the rows come from
 */
public record InspectionRows(
    List<Observation> rows, int sites, List<String> notes, List<String> warnings) {
  /**
   * With a component in the scope, only that assembly's failures count, and any other ends the
   * watch.
   *
   * @param label may add to each row what its lot says of it
   */
  public static InspectionRows of(
      List<StorageHistory.StoredLot> lots,
      RecordScope scope,
      BiFunction<StorageHistory.StoredLot, Observation, Observation> label) {
    RecordScope.Named assembly = scope.component();
    List<Observation> rows = new ArrayList<>();
    Set<String> sites = new HashSet<>();
    long unseen = 0;
    long otherCauses = 0;
    long otherAssemblies = 0;
    long unnamed = 0;
    for (StorageHistory.StoredLot lot : lots) {
      for (Ledger.Fate fate : lot.ledger().fates()) {
        boolean counts =
            fate.agedOut()
                && (assembly == null || Objects.equals(fate.componentId(), assembly.id()));
        if (fate.time() == 0 && !counts) {
          unseen += fate.count();
          continue;
        }
        otherCauses += fate.cause() == FailureCause.OTHER ? fate.count() : 0;
        if (fate.agedOut() && !counts) {
          otherAssemblies += fate.count();
          unnamed += fate.componentId() == null ? fate.count() : 0;
        }
        sites.add(lot.climate().site());
        rows.add(
            label.apply(
                lot,
                (counts ? failure(fate) : Observation.suspended(fate.time()))
                    .times(fate.count())
                    .of(lot.name())));
      }
    }
    Require.that(
        !rows.isEmpty(),
        "records",
        "There are no storage inspections of "
            + scope.describe()
            + ". Record an inspection round, or import a storage log.");
    Sentences notes =
        new Sentences()
            .add(
                "Drawn from %s at %s. Units that are still stored, or were taken out, count as sound up to their last inspection."
                    .formatted(
                        Numbers.count(lots.size(), "lot"), Numbers.count(sites.size(), "site")))
            .addCount(
                otherCauses,
                "unit",
                "Failed from other causes than ageing or corrosion, and so suspended when found:"
                    + " %s.")
            .addCount(
                otherAssemblies,
                "unit",
                "Failed, but not in this assembly, and so suspended when found: %s.")
            .addCount(unseen, "unit", "Left out, as not inspected after being placed: %s.");
    Sentences warnings =
        new Sentences()
            .addCount(
                unnamed,
                "unit",
                "The failures of %s name no assembly, and are not counted against this one. If some"
                    + " were its own, it keeps less well than this says.");
    return new InspectionRows(rows, sites.size(), notes.toList(), warnings.toList());
  }

  private static Observation failure(Ledger.Fate fate) {
    return fate.time() == 0
        ? Observation.failed(0)
        : Observation.foundFailed(fate.lastGood(), fate.time());
  }
}
