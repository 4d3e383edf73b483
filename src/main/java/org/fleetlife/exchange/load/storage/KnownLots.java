package org.fleetlife.exchange.load.storage;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.FormerNames;
import org.fleetlife.exchange.load.Names;
import org.fleetlife.exchange.load.RowKeys;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.sql.Sql;
import org.fleetlife.storage.Lot;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** The lots in storage as an import sees them, by the serial or batch that a row names. */
final class KnownLots {
  static final Column SERIAL = Column.text("serial").optional();
  static final Column BATCH = Column.text("batch").optional();

  /** A lot. Its owner is a unit's id, or a batch's name in lower case. */
  record KnownLot(long id, Object owner, long typeId, long siteId, int quantity, LocalDate placed) {
    Reach reach(LocalDate date) {
      return new Reach(RecordTopic.STORAGE, typeId, siteId, date);
    }
  }

  private final Map<Object, NavigableMap<LocalDate, KnownLot>> current = new HashMap<>();

  /** Imported lots under the key of their row, which outlasts a correction. Empty once voided. */
  private final Map<Long, Optional<KnownLot>> imported = new HashMap<>();

  KnownLots(Sql sql) {
    sql.stream(
        "select id, unit_id, batch, type_id, site_id, quantity, placed, import_key, void_reason is"
            + " null from storage_lot order by id",
        row -> {
          String batch = row.getString(3);
          KnownLot lot =
              new KnownLot(
                  row.getLong(1),
                  batch == null ? Long.valueOf(row.getLong(2)) : Names.key(batch),
                  row.getLong(4),
                  row.getLong(5),
                  row.getInt(6),
                  row.getObject(7, LocalDate.class));
          if (row.getBoolean(9)) {
            add(lot);
          }
          if (row.getLong(8) != 0) {
            imported.put(row.getLong(8), row.getBoolean(9) ? Optional.of(lot) : Optional.empty());
          }
        });
  }

  /** The batch that a row names, or null where it names a unit. */
  static @Nullable String batchIn(Row row) {
    String batch = row.text(BATCH.name());
    Lot.checkName(new Checks(), row.text(SERIAL.name()), batch).done();
    return batch;
  }

  static long key(Object owner, LocalDate placed) {
    return RowKeys.hash(new Object[] {owner, placed});
  }

  void add(KnownLot lot) {
    current.computeIfAbsent(lot.owner(), owner -> new TreeMap<>()).put(lot.placed(), lot);
  }

  /** An owner's current lots, by the day they were placed. */
  NavigableMap<LocalDate, KnownLot> of(Object owner) {
    return current.getOrDefault(owner, Collections.emptyNavigableMap());
  }

  /** The lot placed on that day, or the one that was imported as such and corrected since. */
  Optional<KnownLot> find(Object owner, LocalDate placed) {
    return Optional.ofNullable(of(owner).get(placed))
        .or(() -> imported.getOrDefault(key(owner, placed), Optional.empty()));
  }

  /** Passes over a row whose lot was imported and then voided, and says whether it did. */
  boolean passesOver(Batch batch, int line, Object owner, LocalDate placed) {
    boolean voided = find(owner, placed).isEmpty() && imported.containsKey(key(owner, placed));
    if (voided) {
      batch.passOver(
          line, "Rows of a lot that was imported before, and voided since, are not added again.");
    }
    return voided;
  }

  /** The same for a lot of a unit that had the row's serial before it was renamed or voided. */
  boolean passesOverEarlierUnit(Batch batch, Row row, LocalDate placed) {
    boolean known =
        batch.catalog().earlierUnits(row.requiredText("serial")).stream()
            .anyMatch(earlier -> imported.containsKey(key(earlier.id(), placed)));
    if (known) {
      batch.passOver(row.line(), FormerNames.PASSED_OVER);
    }
    return known;
  }
}
