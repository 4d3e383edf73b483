package org.fleetlife.app.backup;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fleetlife.sql.Migrations;
import org.fleetlife.sql.Sql;

/** What the schema holds, as PostgreSQL tells it, so that a new table needs no change here. */
record Catalog(Sql sql) {
  private static final String IN_SCHEMA =
      " = (select oid from pg_namespace where nspname = current_schema()) ";

  /** A table, and those of its columns that are stored as given. */
  record Table(String name, List<String> columns) {
    String quotedName() {
      return quoted(name);
    }

    /** As COPY names it. */
    String withColumns() {
      return columns.stream()
          .map(Catalog::quoted)
          .collect(Collectors.joining(", ", quotedName() + " (", ")"));
    }
  }

  /** A foreign key, as the statements that drop it and add it. */
  record ForeignKey(String drop, String add) {}

  /** Every table but the history of migrations, which a restore makes anew. */
  List<Table> tables() {
    return sql.list(
        """
        select relname, array(
          select attname::text from pg_attribute
          where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''
          order by attnum)
        from pg_class c where relkind = 'r' and relname <> ? and relnamespace
        """
            + IN_SCHEMA
            + "order by relname",
        row -> new Table(row.getString(1), List.of((String[]) row.getArray(2).getArray())),
        Migrations.HISTORY);
  }

  Map<String, Long> sequences() {
    Map<String, Long> values = new TreeMap<>();
    sql.stream(
        "select sequencename, last_value from pg_sequences"
            + " where schemaname = current_schema() and last_value is not null",
        row -> values.put(row.getString(1), row.getLong(2)));
    return values;
  }

  List<ForeignKey> foreignKeys() {
    return sql.list(
        """
        select format('alter table %s drop constraint %I', conrelid::regclass, conname),
          format('alter table %s add constraint %I %s', conrelid::regclass, conname,
            pg_get_constraintdef(oid))
        from pg_constraint where contype = 'f' and connamespace
        """
            + IN_SCHEMA,
        row -> new ForeignKey(row.getString(1), row.getString(2)));
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
