package org.fleetlife.exchange.load;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Finds the types, sites, components and units that rows name, and creates those that are new. */
final class Catalog {
  static final Column USAGE_UNIT = Column.choice("usage_unit", UsageUnit.values()).optional();

  static final int MOST_NEW_NAMES = 10_000;

  private static final int MOST_NEW_UNITS = 250_000;
  private static final int MOST_IDS_AT_ONCE = 1_000;

  private final Writes writes;
  private final Reaches reaches;
  private final Names<KnownType> types = new Names<>("equipment type", MOST_NEW_NAMES);
  private final Names<Long> sites = new Names<>("site", MOST_NEW_NAMES);
  private final Names<Long> components = new Names<>("component", MOST_NEW_NAMES);
  private final Names<KnownUnit> units = new Names<>("unit", MOST_NEW_UNITS);
  private final CopyBuffer newUnits;
  private final Deque<Long> unitIds = new ArrayDeque<>();
  private int idsTaken;

  /** A current equipment type. */
  record KnownType(long id, String name, UsageUnit usageUnit) {}

  Catalog(Writes writes, Reaches reaches) {
    this.writes = writes;
    this.reaches = reaches;
    Sql sql = writes.sql();
    newUnits =
        new CopyBuffer(
            sql, "unit", "id, serial, type_id, site_id, in_service, meter_at_start, import_id");
    Map<Long, KnownType> typesById = new HashMap<>();
    sql.stream(
        "select id, name, usage_unit, void_reason is null from equipment_type",
        row -> {
          var type =
              new KnownType(
                  row.getLong(1), row.getString(2), Coded.parse(UsageUnit.class, row.getString(3)));
          typesById.put(type.id(), type);
          if (row.getBoolean(4)) {
            types.put(type.name(), type);
          }
        });
    sql.stream(
        "select name, id from site where void_reason is null",
        row -> sites.put(row.getString(1), row.getLong(2)));
    sql.stream(
        "select type_id || ' ' || name, id from component where void_reason is null",
        row -> components.put(row.getString(1), row.getLong(2)));
    sql.stream(
        "select id, serial, type_id, site_id, in_service, meter_at_start from unit where"
            + " void_reason is null",
        row -> {
          KnownType type = typesById.get(row.getLong(3));
          if (type != null) {
            remember(
                new KnownUnit(
                    row.getLong(1),
                    row.getString(2),
                    type,
                    row.getObject(4, Long.class),
                    row.getObject(5, LocalDate.class),
                    Sql.nullableDouble(row, 6)));
          }
        });
  }

  /**
   * The type in the row's {@code type}. A new one counts hours, unless {@code usage_unit} differs.
   */
  KnownType type(Row row) {
    String name = row.requiredText("type");
    String code = row.text(USAGE_UNIT.name());
    UsageUnit usage = code == null ? UsageUnit.HOURS : Coded.parse(UsageUnit.class, code);
    KnownType type = types.get(name);
    if (type == null) {
      types.admit("type", name);
      type =
          new KnownType(
              writes.insert("equipment_type", "name", name, "usage_unit", usage.code()),
              name,
              usage);
      types.put(name, type);
    } else if (code != null && usage != type.usageUnit()) {
      throw new Refusal(
          USAGE_UNIT.name(),
          Texts.quoted(type.name())
              + " counts its age in "
              + type.usageUnit().code()
              + ", not in "
              + code
              + ".");
    }
    return type;
  }

  /** The id of the site with this name; null for null. */
  @Nullable Long site(@Nullable String name) {
    Long id = name == null ? null : sites.get(name);
    if (id == null && name != null) {
      sites.admit("site", name);
      id = writes.insert("site", "name", name);
      sites.put(name, id);
    }
    return id;
  }

  /** The id of the type's component with this name; null for null. */
  @Nullable Long component(long typeId, @Nullable String name) {
    Long id = name == null ? null : components.get(typeId + " " + name);
    if (id == null && name != null) {
      components.admit("component", name);
      id = writes.insert("component", "type_id", typeId, "name", name);
      components.put(typeId + " " + name, id);
    }
    return id;
  }

  /**
   * The unit in the row's {@code serial}. An unknown one is created if the row has a {@code type},
   * at the row's {@code site}, and is refused if not.
   */
  KnownUnit unit(Row row) {
    KnownUnit unit = unitStoredLater(row);
    flush();
    return unit;
  }

  @Nullable KnownUnit findUnit(String serial) {
    return units.get(serial);
  }

  /** As {@link #unit}, but a new one reaches the database only at the next {@link #flush}. */
  KnownUnit unitStoredLater(Row row) {
    String serial = row.requiredText("serial");
    KnownUnit unit = units.get(serial);
    if (unit == null && row.text("type") == null) {
      throw new Refusal(
          "serial",
          "No unit has the serial "
              + Texts.quoted(serial)
              + ". Import the units first, or give a type to have them created.");
    }
    return unit != null ? unit : addUnit(row, null, null);
  }

  KnownUnit addUnit(Row row, @Nullable LocalDate inService, @Nullable Double meterAtStart) {
    String serial = row.requiredText("serial");
    KnownType type = type(row);
    Long site = site(row.text("site"));
    units.admit("serial", serial);
    KnownUnit unit = new KnownUnit(nextUnitId(), serial, type, site, inService, meterAtStart);
    newUnits.endRow(unit.id(), serial, type.id(), site, inService, meterAtStart, writes.importId());
    remember(unit);
    reaches.add(unit.reach(null, null));
    return unit;
  }

  void remember(KnownUnit unit) {
    units.put(unit.serial(), unit);
  }

  void flush() {
    // A plan made while there were few units would scan them all for each event's foreign key.
    if (newUnits.flush() > MOST_IDS_AT_ONCE) {
      writes.sql().update("analyze unit (id)");
    }
  }

  List<String> news() {
    return Stream.of(types, sites, components, units).flatMap(Names::news).toList();
  }

  private long nextUnitId() {
    if (unitIds.isEmpty()) {
      int count = Math.min(MOST_IDS_AT_ONCE, 1 + idsTaken / 4);
      idsTaken += count;
      unitIds.addAll(
          writes
              .sql()
              .list(
                  "select nextval('unit_id_seq') from generate_series(1, ?)",
                  row -> row.getLong(1),
                  count));
    }
    return unitIds.remove();
  }
}
