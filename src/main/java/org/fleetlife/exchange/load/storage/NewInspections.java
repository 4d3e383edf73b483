package org.fleetlife.exchange.load.storage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fleetlife.exchange.load.Appender;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.Completion;
import org.fleetlife.exchange.load.storage.KnownLots.KnownLot;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.storage.FailureCause;
import org.fleetlife.storage.InspectionInput;
import org.fleetlife.storage.InspectionOutcome;
import org.fleetlife.storage.Ledger;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Adds the inspections of a storage file, and checks each lot's whole history once all are read.
 */
final class NewInspections {
  /** A lot has at most one entry of each outcome, cause and assembly on a day. */
  private record Slot(
      long lot,
      LocalDate date,
      InspectionOutcome outcome,
      @Nullable FailureCause cause,
      @Nullable Long component) {
    static Slot of(long lot, Ledger.Entry entry) {
      return new Slot(lot, entry.date(), entry.outcome(), entry.cause(), entry.componentId());
    }
  }

  /** A sound row that says how many were sound. */
  private record Claim(int line, KnownLot lot, LocalDate date, int sound) {}

  private final Batch batch;
  private final Appender appender;
  private final Map<Long, List<Ledger.Entry>> entries;
  private final Map<Slot, Integer> stored = new HashMap<>();
  private final Set<Slot> seen = new HashSet<>();
  private final Map<KnownLot, Integer> lastLines = new LinkedHashMap<>();
  private final List<Claim> claims = new ArrayList<>();

  NewInspections(Batch batch, Map<Long, List<Ledger.Entry>> entries) {
    this.batch = batch;
    this.entries = entries;
    appender =
        batch.appender(
            "storage_inspection",
            "lot_id",
            "date",
            "outcome",
            "units",
            "cause",
            "notes",
            "component_id");
    entries.forEach(
        (lot, all) -> all.forEach(entry -> stored.put(Slot.of(lot, entry), entry.count())));
  }

  static boolean hasEntry(Row row) {
    return row.date("date") != null
        || row.text("outcome") != null
        || row.text("cause") != null
        || row.decimal("count") != null;
  }

  void take(Row row, KnownLot lot) {
    InspectionOutcome outcome = Coded.parse(InspectionOutcome.class, row.requiredText("outcome"));
    String cause = row.text("cause");
    boolean sound = outcome == InspectionOutcome.SOUND;
    // Some logs count the failures on every row, and so write 0 where all were sound.
    Integer count =
        sound && Objects.equals(row.number("count"), 0.0) ? null : NewLots.units(row, "count");
    Ledger.Entry entry =
        new InspectionInput(
                row.date("date"),
                outcome,
                sound ? null : count,
                cause == null ? null : Coded.parse(FailureCause.class, cause),
                row.text("notes"),
                null,
                null)
            .toEntry(lot.quantity())
            .of(
                outcome == InspectionOutcome.FAILED
                    ? batch.catalog().component(lot.typeId(), row.text("component"))
                    : null);
    Require.that(
        !entry.date().isBefore(lot.placed()),
        "date",
        "The lot was not placed until " + lot.placed() + ".");
    Slot slot = Slot.of(lot.id(), entry);
    Require.that(
        seen.add(slot),
        "date",
        "An earlier row has the same lot, date, outcome, cause and assembly. Keep one row, with the"
            + " total count.");
    Integer known = stored.get(slot);
    if (known != null) {
      new Completion(batch, row.line(), false).take("count", "units", known, entry.count());
      batch.unchanged();
    } else if (isOnRecordWithoutAssembly(lot, entry, row.text("notes"))) {
      batch.passOver(
          row.line(),
          "Failures that are on record without their assembly are not added again. To name it,"
              + " correct the inspection, or undo its import first.");
    } else if (appender.add(
        row.line(),
        lot.id(),
        entry.date(),
        outcome.code(),
        sound ? null : entry.count(),
        cause,
        row.text("notes"),
        entry.componentId())) {
      entries.computeIfAbsent(lot.id(), id -> new ArrayList<>()).add(entry);
      lastLines.put(lot, row.line());
      batch.touch(lot.reach(entry.date()));
      if (sound && count != null) {
        claims.add(new Claim(row.line(), lot, entry.date(), count));
      }
    }
  }

  /** The same file may have been imported when its assemblies were not read. */
  private boolean isOnRecordWithoutAssembly(
      KnownLot lot, Ledger.Entry entry, @Nullable String notes) {
    FailureCause cause = entry.cause();
    return entry.componentId() != null
        && cause != null
        && appender.claim(
            lot.id(),
            appender.key(
                new Object[] {
                  lot.id(), entry.date(), entry.outcome().code(), entry.count(), cause.code(), notes
                }));
  }

  Ledger ledger(KnownLot lot) {
    return new Ledger(lot.placed(), lot.quantity(), entries.getOrDefault(lot.id(), List.of()));
  }

  void checkLedgers() {
    lastLines.forEach(
        (lot, line) ->
            ledger(lot)
                .fault()
                .ifPresent(fault -> batch.problem(line, fault.field(), fault.message())));
    Map<KnownLot, Map<LocalDate, Long>> soundByDay = new HashMap<>();
    for (Claim claim : claims) {
      long sound =
          soundByDay
              .computeIfAbsent(claim.lot(), lot -> ledger(lot).soundByDay())
              .getOrDefault(claim.date(), 0L);
      if (sound != claim.sound()) {
        batch.problem(
            claim.line(),
            "count",
            "By the lot's other rows, %s were sound on that date. An inspection covers every unit still stored; enter a sample as a batch of its own."
                .formatted(Numbers.count(sound)));
      }
    }
  }
}
