package org.fleetlife.exchange.load;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.spelling.Spelling;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Finds the types, sites, components and units that rows name, and creates those that are new. */
public final class Catalog {
  public static final Column USAGE_UNIT =
      Column.choice("usage_unit", UsageUnit.forTypes()).optional();

  public static final int MOST_NEW_NAMES = 10_000;

  private static final int MOST_NEW_UNITS = 250_000;

  private final Writes writes;
  private final Reaches reaches;
  private final Names<KnownType> types = new Names<>("equipment type", MOST_NEW_NAMES);
  private final Names<Long> sites = new Names<>("site", MOST_NEW_NAMES);
  private final Map<Long, Names<Long>> components = new LinkedHashMap<>();
  private final FormerNames formerTypes;
  private final FormerNames formerSites;
  private final FormerNames formerComponents;
  private final FormerNames formerUnits;
  private final Names<KnownUnit> units = new Names<>("unit", MOST_NEW_UNITS);
  private final NewUnits newUnits;

  Catalog(Writes writes, Reaches reaches) {
    this.writes = writes;
    this.reaches = reaches;
    Sql sql = writes.sql();
    formerTypes = new FormerNames(sql, "equipment_type", "type", "name", "0");
    formerSites = new FormerNames(sql, "site", "site", "name", "0");
    formerComponents = new FormerNames(sql, "component", "component", "name", "t.type_id");
    formerUnits = new FormerNames(sql, "unit", "unit", "serial", "t.type_id");
    newUnits = new NewUnits(writes);
    Map<Long, KnownType> typesById = new HashMap<>();
    sql.stream(
        "select id, name, usage_unit, void_reason is null from equipment_type",
        row -> {
          var type =
              new KnownType(
                  row.getLong(1),
                  row.getString(2),
                  Coded.parse(UsageUnit.class, row.getString(3)),
                  false);
          typesById.put(type.id(), type);
          if (row.getBoolean(4)) {
            types.put(type.name(), type);
          }
        });
    sql.stream(
        "select name, id from site where void_reason is null",
        row -> sites.put(row.getString(1), row.getLong(2)));
    sql.stream(
        "select type_id, name, id from component where void_reason is null",
        row -> componentsOf(row.getLong(1)).put(row.getString(2), row.getLong(3)));
    sql.stream(
        "select id, serial, type_id, site_id, in_service, meter_at_start, records_from, batch,"
            + " supplier from unit where void_reason is null",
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
                    Sql.nullableDouble(row, 6),
                    row.getObject(7, LocalDate.class),
                    new KnownUnit.Origin(row.getString(8), row.getString(9))));
          }
        });
  }

  /** A column of meter readings, each in the unit of its own type. */
  public static Column reading(String name) {
    return Column.number(name).optional().with(Column.Trait.USAGE, Column.Trait.MIXED_UNITS);
  }

  /**
   * The type in the row's {@code type}. A new one counts hours, unless {@code usage_unit} differs.
   */
  public KnownType type(Row row) {
    String name = row.requiredText("type");
    String code = row.text(USAGE_UNIT.name());
    UsageUnit usage = code == null ? UsageUnit.HOURS : Coded.parse(UsageUnit.class, code);
    KnownType type = find(types, formerTypes, name, FormerNames.Holder::imported);
    if (type == null) {
      String stored = types.admit("type", name);
      long id = writes.insert("equipment_type", "name", stored, "usage_unit", usage.code());
      type = new KnownType(id, stored, usage, code == null);
      types.put(stored, type);
    }
    // A file with no readings says nothing against a type that is known to have a meter.
    boolean silent = usage == UsageUnit.DAYS && row.has("event") && row.decimal("meter") == null;
    return silent ? type : agreeing(type, row);
  }

  /** The type, unless the row's {@code usage_unit} is another than its own. */
  KnownType agreeing(KnownType type, Row row) {
    String code = row.text(USAGE_UNIT.name());
    if (code != null && !code.equals(type.usageUnit().code())) {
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

  /** Whether the row's {@code type} is this one, by its present name or by an earlier one. */
  public boolean namesType(Row row, long typeId) {
    return formerTypes.of(row.requiredText("type")).stream().anyMatch(each -> each.id() == typeId)
        || type(row).id() == typeId;
  }

  /** Whether this is the type's name, or was before it was renamed. */
  public boolean isCalled(KnownType type, String name) {
    return name.equals(type.name())
        || type.equals(types.get(name))
        || formerTypes.of(name).stream().anyMatch(holder -> holder.id() == type.id());
  }

  /** The id of the site with this name; null for null. */
  public @Nullable Long site(@Nullable String name) {
    Long id = name == null ? null : find(sites, formerSites, name, FormerNames.Holder::imported);
    if (id == null && name != null) {
      String stored = sites.admit("site", name);
      id = writes.insert("site", "name", stored);
      sites.put(stored, id);
    }
    return id;
  }

  /** The id of the type's component with this name; null for null. */
  public @Nullable Long component(long typeId, @Nullable String name) {
    Long id = name == null ? null : findComponent(typeId, name);
    if (id == null && name != null) {
      String stored = componentsOf(typeId).admit("component", name);
      id = writes.insert("component", "type_id", typeId, "name", stored);
      componentsOf(typeId).put(stored, id);
    }
    return id;
  }

  /**
   * The components that once had this name; with the one that it leads to now, or else without it.
   * Nothing is created.
   */
  public List<Long> earlierComponents(long typeId, String name, boolean withPresent) {
    Long present = findComponent(typeId, name);
    return Stream.concat(
            Stream.ofNullable(withPresent ? present : null),
            formerComponents.of(name).stream()
                .filter(holder -> holder.typeId() == typeId)
                .map(FormerNames.Holder::id)
                .filter(id -> !id.equals(present)))
        .toList();
  }

  public boolean hasFormerComponent(String name) {
    return !formerComponents.of(name).isEmpty();
  }

  /** The units that once had this serial, and that it no longer leads to. */
  public List<FormerNames.Holder> earlierUnits(String serial) {
    List<FormerNames.Holder> holders = formerUnits.of(serial);
    KnownUnit present = holders.isEmpty() ? null : findUnit(serial);
    return present == null
        ? holders
        : holders.stream().filter(holder -> holder.id() != present.id()).toList();
  }

  public Collection<KnownUnit> units() {
    return units.all();
  }

  FormerNames formerUnits() {
    return formerUnits;
  }

  FormerNames formerSites() {
    return formerSites;
  }

  /**
   * The unit in the row's {@code serial}. An unknown one is created if the row has a {@code type},
   * at the row's {@code site}, and is refused if not.
   */
  public KnownUnit unit(Row row) {
    KnownUnit unit = unitStoredLater(row);
    flush();
    return unit;
  }

  public @Nullable KnownUnit findUnit(String serial) {
    return find(units, formerUnits, serial, holder -> true);
  }

  /** As {@link #unit}, but a new one reaches the database only at the next {@link #flush}. */
  public KnownUnit unitStoredLater(Row row) {
    String serial = row.requiredText("serial");
    KnownUnit unit = findUnit(serial);
    if (unit == null && row.text("type") == null) {
      String alike = units.lookAlike(serial);
      throw new Refusal(
          "serial",
          "No unit has the serial %s. %s"
              .formatted(
                  Texts.quoted(serial),
                  alike == null
                      ? "Import the units first, or give a type to have them created: in a column,"
                          + " or as the fixed value of Type."
                      : Spelling.warning(alike, serial)));
    }
    KnownUnit known =
        unit != null ? unit : addUnit(row, row.date("in_service"), null, KnownUnit.Origin.UNKNOWN);
    known.type().noteNamed();
    return known;
  }

  Collection<KnownType> types() {
    return types.all();
  }

  /** The types of the units that the file's rows are about. */
  List<Long> namedTypes() {
    return types().stream().filter(KnownType::isNamed).map(KnownType::id).toList();
  }

  /** The type on record that these names lead to, if any; empty where they say nothing. */
  Optional<List<Long>> typesOf(String serial, String typeName) {
    KnownUnit unit = units.get(serial);
    KnownType type = unit == null ? types.get(typeName) : unit.type();
    return type == null && typeName.isEmpty()
        ? Optional.empty()
        : Optional.of(Stream.ofNullable(type).map(KnownType::id).toList());
  }

  KnownUnit addUnit(
      Row row,
      @Nullable LocalDate inService,
      @Nullable Double meterAtStart,
      KnownUnit.Origin origin) {
    LocalDate recordsFrom = row.date("records_from");
    Unit.checkValues(row.text("serial"), row.text("type"), inService, meterAtStart, recordsFrom)
        .done();
    KnownType type = type(row);
    Long site = site(row.text("site"));
    String serial = units.admit("serial", row.requiredText("serial"));
    KnownUnit unit =
        new KnownUnit(
            newUnits.nextId(), serial, type, site, inService, meterAtStart, recordsFrom, origin);
    newUnits.add(unit);
    remember(unit);
    reaches.add(unit.reach(null, null));
    return unit;
  }

  public void remember(KnownUnit unit) {
    units.put(unit.serial(), unit);
  }

  public void flush() {
    newUnits.flush();
  }

  List<String> news() {
    List<Names<?>> all = new ArrayList<>(List.of(types, sites));
    all.addAll(components.values());
    all.add(units);
    return Stream.concat(
            Stream.of(formerTypes, formerSites, formerComponents, formerUnits)
                .flatMap(FormerNames::news),
            all.stream().flatMap(Names::news))
        .toList();
  }

  private @Nullable Long findComponent(long typeId, String name) {
    return find(componentsOf(typeId), formerComponents, name, holder -> holder.typeId() == typeId);
  }

  private Names<Long> componentsOf(long typeId) {
    return components.computeIfAbsent(typeId, id -> new Names<>("component", MOST_NEW_NAMES));
  }

  /** The record that has the name, or else the one that had it. */
  private static <T> @Nullable T find(
      Names<T> current, FormerNames former, String name, Predicate<FormerNames.Holder> counts) {
    T found = current.get(name);
    return found != null ? found : former.presentName(name, counts).map(current::get).orElse(null);
  }
}
