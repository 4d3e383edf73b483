package org.fleetlife.exchange.load;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** Writes records in an import's name. Table and column names come from code alone. */
record Writes(Sql sql, long importId) {
  long insert(String table, @Nullable Object... namesAndValues) {
    List<String> names = names(namesAndValues);
    return sql.number(
        "insert into %s (%s, import_id) values (%s?) returning id"
            .formatted(table, String.join(", ", names), "?, ".repeat(names.size())),
        values(namesAndValues, importId));
  }

  void update(String table, long id, @Nullable Object... namesAndValues) {
    String content = "select to_jsonb(t) - 'version' from " + table + " t where id = ?";
    String before =
        sql.first(content + " for no key update", row -> row.getString(1), id).orElseThrow();
    sql.update(
        "update %s set %s = ?, version = version + 1 where id = ?"
            .formatted(table, String.join(" = ?, ", names(namesAndValues))),
        values(namesAndValues, id));
    sql.update(
        "insert into import_change values (?, ?, ?, ?::jsonb, ("
            + content
            + ")) on conflict (import_id, table_name, record_id) do update set after ="
            + " excluded.after",
        importId,
        table,
        id,
        before,
        id);
  }

  int updateAll(String table, List<Map<String, @Nullable Object>> changes) {
    if (changes.isEmpty()) {
      return 0;
    }
    String columns =
        changes.stream()
            .flatMap(change -> change.keySet().stream())
            .filter(name -> !name.equals("id") && !name.equals("version"))
            .distinct()
            .collect(Collectors.joining(", "));
    return sql.update(
        """
        with given as (select (c ->> 'id')::bigint id, c from jsonb_array_elements(?::jsonb) c),
        earlier as (select t.id, c, to_jsonb(t) - 'version' before from given join %1$s t using (id)
          for no key update of t),
        changed as (
          update %1$s t set version = version + 1, (%2$s) = (select %2$s from jsonb_populate_record(t, c))
          from earlier e where t.id = e.id and t.version = coalesce((c ->> 'version')::int, t.version)
          returning t.id, e.before, to_jsonb(t) - 'version' after)
        insert into import_change select ?, '%1$s', id, before, after from changed
        on conflict (import_id, table_name, record_id) do update set after = excluded.after
        """
            .formatted(table, columns),
        Json.write(changes),
        importId);
  }

  private static List<String> names(@Nullable Object[] namesAndValues) {
    return IntStream.range(0, namesAndValues.length / 2)
        .mapToObj(i -> String.valueOf(namesAndValues[2 * i]))
        .toList();
  }

  private static @Nullable Object[] values(@Nullable Object[] namesAndValues, long last) {
    @Nullable Object[] values = new Object[namesAndValues.length / 2 + 1];
    for (int i = 0; i < values.length - 1; i++) {
      values[i] = namesAndValues[2 * i + 1];
    }
    values[values.length - 1] = last;
    return values;
  }
}
