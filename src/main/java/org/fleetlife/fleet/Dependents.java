package org.fleetlife.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;

/** The records that refer to another, found from the schema's foreign keys. */
@ApplicationScoped
public class Dependents {
  private final Sql sql;

  Dependents(Sql sql) {
    this.sql = sql;
  }

  private record Reference(String table, String column) {}

  /** The tables with a row, voided or not, that refers to this one. */
  public List<String> any(String table, long id) {
    return tables(table, id, "");
  }

  /** The tables with a current record that refers to this one. */
  public List<String> current(String table, long id) {
    return tables(table, id, " and to_jsonb(d) ->> 'void_reason' is null");
  }

  /** Refuses to void a record that current records, but for its own parts, refer to. */
  public void requireUnused(String table, StoredRecord record, String... parts) {
    List<String> users = new ArrayList<>(current(table, record.id));
    users.removeAll(List.of(parts));
    Require.that(
        users.isEmpty(),
        "",
        "Other records ("
            + String.join(", ", users).replace('_', ' ')
            + ") refer to this "
            + record.noun()
            + ". Correct or void those first.");
  }

  private List<String> tables(String table, long id, String condition) {
    return sql
        .list(
            """
            select c.conrelid::regclass::text, quote_ident(a.attname) from pg_constraint c
            join pg_attribute a on a.attrelid = c.conrelid and a.attnum = c.conkey[1]
            where c.contype = 'f' and c.confrelid = ?::regclass
            """,
            row -> new Reference(row.getString(1), row.getString(2)),
            table)
        .stream()
        .filter(
            reference ->
                sql.number(
                        "select 1 from "
                            + reference.table()
                            + " d where "
                            + reference.column()
                            + " = ?"
                            + condition
                            + " limit 1",
                        id)
                    > 0)
        .map(Reference::table)
        .distinct()
        .toList();
  }
}
