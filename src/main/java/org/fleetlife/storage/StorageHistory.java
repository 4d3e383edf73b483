package org.fleetlife.storage;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.jspecify.annotations.Nullable;

/** The storage records that a study looks at, as plain values. */
@ApplicationScoped
public class StorageHistory {
  private static final String LOTS =
      " storage_lot l join site s on s.id = l.site_id left join unit u on u.id = l.unit_id ";

  private final Sql sql;
  private final Ledgers ledgers;

  StorageHistory(Sql sql, Ledgers ledgers) {
    this.sql = sql;
    this.ledgers = ledgers;
  }

  /** A site with its annual means, where they are known. */
  public record Climate(String site, @Nullable Double temperature, @Nullable Double humidity) {}

  /** A lot with its history up to the cut-off date. */
  public record StoredLot(
      String name, String type, Climate climate, Ledger ledger, @Nullable String preservation) {
    /** A lot whose preservation is not recorded. */
    public StoredLot(String name, String type, Climate climate, Ledger ledger) {
      this(name, type, climate, ledger, null);
    }
  }

  /**
   * A measurement, after some years in storage.
   *
   * @param unit names one unit in one stay
   * @param assembly the parameter, behind its component where it has one
   */
  public record Reading(
      String unit, String assembly, double years, double value, double nominal, double limit) {}

  /** By site, then by name. */
  public List<StoredLot> lots(RecordScope scope) {
    Map<Long, List<Ledger.Entry>> entries =
        ledgers.entries(within(scope).and("i.date <= ?", scope.until()));
    Where where = within(scope);
    return sql.list(
        "select l.id, coalesce(l.batch, u.serial), t.name, s.name, s.temperature, s.humidity,"
            + " l.placed, l.quantity, l.preservation from"
            + LOTS
            + "join equipment_type t on t.id = l.type_id"
            + where.sql()
            + "order by s.name, 2, l.placed, l.id",
        row ->
            new StoredLot(
                row.getString(2),
                row.getString(3),
                new Climate(
                    row.getString(4), Sql.nullableDouble(row, 5), Sql.nullableDouble(row, 6)),
                new Ledger(
                    row.getObject(7, LocalDate.class),
                    row.getInt(8),
                    entries.getOrDefault(row.getLong(1), List.of())),
                row.getString(9)),
        where.arguments());
  }

  /** Lots that share a name, as a unit stored twice does, are told apart by their dates. */
  public List<Reading> readings(RecordScope scope) {
    RecordScope.Named component = scope.component();
    Where where =
        within(scope)
            .always("m.void_reason is null")
            .and("m.date <= ?", scope.until())
            .and("p.component_id = ?", component == null ? null : component.id());
    return sql.list(
        """
        select coalesce(l.batch, u.serial) || coalesce('/' || min(m.item) over item, '')
            || case when min(l.id) over named <> max(l.id) over named
              then ' from ' || to_char(l.placed, 'YYYY-MM-DD') else '' end,
          concat_ws(': ', c.name, p.name), l.placed, m.date, m.value, p.nominal, p.limit_value
        from\
        """
            + LOTS
            + """
            join storage_measurement m on m.lot_id = l.id
            join storage_parameter p on p.id = m.parameter_id
            left join component c on c.id = p.component_id\
            """
            + where.sql()
            + """
            window named as (partition by coalesce(l.batch, u.serial)),
              item as (partition by l.id, lower(m.item))
            order by 1, 2, m.date, m.id\
            """,
        row ->
            new Reading(
                row.getString(1),
                row.getString(2),
                Ledger.years(row.getObject(3, LocalDate.class), row.getObject(4, LocalDate.class)),
                row.getDouble(5),
                row.getDouble(6),
                row.getDouble(7)),
        where.arguments());
  }

  private static Where within(RecordScope scope) {
    RecordScope.Named site = scope.site();
    return new Where()
        .always("l.void_reason is null")
        .and(
            "l.type_id = any(?)", scope.types().stream().mapToLong(RecordScope.Named::id).toArray())
        .and("l.site_id = ?", site == null ? null : site.id())
        .and("l.placed <= ?", scope.until());
  }
}
