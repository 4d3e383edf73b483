package org.fleetlife.kind.storagesupply;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.model.Require;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.fleetlife.storage.Ledger;
import org.fleetlife.storage.StorageHistory;
import org.fleetlife.study.KindSource;
import org.fleetlife.web.Texts;

/** Gives a storage-supply study the lots that still hold units. */
@Singleton
class StorageSupplyRecords extends KindSource<StorageSupplyInput> {
  private final StorageHistory history;

  StorageSupplyRecords(StorageHistory history) {
    super(StorageSupplyKind.ID, RecordTopic.STORAGE);
    this.history = history;
  }

  @Override
  public Set<RecordScope.Part> parts() {
    return Set.of(RecordScope.Part.SITE, RecordScope.Part.UNTIL);
  }

  @Override
  public Drawn<StorageSupplyInput> draw(StorageSupplyInput input, RecordScope scope) {
    LocalDate day = requireNonNullElse(scope.until(), Dates.today());
    List<StorageSupplyInput.LotNow> lots =
        history.lots(scope).stream()
            .filter(lot -> lot.ledger().remaining() > 0)
            .map(
                lot -> {
                  Ledger ledger = lot.ledger();
                  double lastGood =
                      Ledger.years(
                          ledger.placed(),
                          requireNonNullElse(ledger.lastInspected(), ledger.placed()));
                  double age =
                      day.isAfter(ledger.placed()) ? Ledger.years(ledger.placed(), day) : 0;
                  return new StorageSupplyInput.LotNow(
                      lot.name(), Math.max(age, lastGood), (double) ledger.remaining(), lastGood);
                })
            .toList();
    Require.that(
        !lots.isEmpty(),
        "records",
        "Nothing of "
            + scope.describe()
            + " is in storage. Put a unit or a batch into storage first.");
    RecordScope.Named assembly = scope.component();
    return new Drawn<>(
        input.withLots(lots),
        List.of(
            "Drawn from %s in storage on %s. Units count as sound up to their last inspection."
                .formatted(Numbers.count(lots.size(), "lot"), day)),
        assembly == null
            ? List.of()
            : List.of(
                "The storage life keeps to the assembly "
                    + Texts.quoted(assembly.name())
                    + ", so these are its losses alone. Units fail in other ways too."));
  }
}
