package org.fleetlife.fleet;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.fleetlife.fleet.modes.ModeList;
import org.fleetlife.report.Cell;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/** A type's failures by component and by mode, with their downtime and cost. */
@ApplicationScoped
class FailureTotals {
  private final Sql sql;

  FailureTotals(Sql sql) {
    this.sql = sql;
  }

  /**
   * The totals of one component or mode. A sum is null where no failure gives the value.
   *
   * @param name null for the failures that name none
   */
  public record FailureTotal(
      @Nullable String name,
      long failures,
      @Nullable Double downtimeHours,
      @Nullable BigDecimal cost) {
    List<Cell> cells() {
      return List.of(
          Cell.count(failures),
          Cell.number(downtimeHours),
          Cell.fixed(cost == null ? null : cost.doubleValue(), 0));
    }
  }

  /** Each list has the most failures first. */
  public record TypeFailures(List<FailureTotal> components, List<FailureTotal> modes) {}

  TypeFailures of(EquipmentType type) {
    Map<Boolean, List<FailureTotal>> byMode =
        sql
            .list(
                """
                select grouping(e.component_id) = 1, case when grouping(e.component_id) = 1 then e.failure_mode else (select name from component where id = e.component_id) end,
                  count(*), sum(e.downtime_hours), sum(e.cost)
                from event e join unit u on u.id = e.unit_id
                where u.type_id = ? and e.kind = 'failure' and e.void_reason is null and u.void_reason is null
                group by grouping sets (e.component_id, e.failure_mode) order by 3 desc, 2
                """,
                row ->
                    Map.entry(
                        row.getBoolean(1),
                        new FailureTotal(
                            row.getString(2),
                            row.getLong(3),
                            Sql.nullableDouble(row, 4),
                            row.getBigDecimal(5))),
                type.id)
            .stream()
            .collect(
                Collectors.partitioningBy(
                    Map.Entry::getKey,
                    Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    return new TypeFailures(
        requireNonNull(byMode.get(false)),
        joined(requireNonNull(byMode.get(true)), ModeList.of(sql, type.id)));
  }

  /** The totals of each way of writing a mode, added up under its name. */
  private static List<FailureTotal> joined(List<FailureTotal> byWords, ModeList modes) {
    Map<@Nullable String, FailureTotal> byName = new LinkedHashMap<>();
    for (FailureTotal total : byWords) {
      String name = total.name() == null ? null : modes.name(total.name());
      FailureTotal before = byName.getOrDefault(name, new FailureTotal(name, 0, null, null));
      byName.put(
          name,
          new FailureTotal(
              name,
              before.failures() + total.failures(),
              sum(before.downtimeHours(), total.downtimeHours(), Double::sum),
              sum(before.cost(), total.cost(), BigDecimal::add)));
    }
    return byName.values().stream()
        .sorted(Comparator.comparingLong(total -> -total.failures()))
        .toList();
  }

  private static <T> @Nullable T sum(@Nullable T one, @Nullable T other, BinaryOperator<T> plus) {
    return one == null ? other : other == null ? one : plus.apply(one, other);
  }
}
