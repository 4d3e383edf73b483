package org.fleetlife.exchange.load;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Takes an import back as a whole: voids what it created, and restores what it changed. */
@ApplicationScoped
public class Undo {
  /**
   * What an import creates on the side. Such a record stays if other records have come to use it,
   * or a later import has added to it.
   */
  private static final List<String> NAMED_ON_THE_SIDE =
      List.of("unit", "component", "site", "equipment_type");

  private static final String NOT_FILLED_LATER =
      """
      and not exists (select 1 from import_change c join import i on i.id = c.import_id
        where c.table_name = '%s' and c.record_id = t.id and i.id > t.import_id and i.undone_at is null)
      """;

  private final Sql sql;
  private final Importer importer;
  private final ImportLog log;
  private final RecordTables tables;
  private final AuditTrail trail;
  private final RecordChanges changes;
  private final LeftOutRows leftOut;

  Undo(
      Sql sql,
      Importer importer,
      ImportLog log,
      RecordTables tables,
      AuditTrail trail,
      RecordChanges changes,
      LeftOutRows leftOut) {
    this.sql = sql;
    this.leftOut = leftOut;
    this.importer = importer;
    this.log = log;
    this.tables = tables;
    this.trail = trail;
    this.changes = changes;
  }

  private record Reference(String table, String column, boolean voidable) {
    /** SQL that holds where a current row of this table refers to the record t. */
    String exists() {
      return "exists (select 1 from %s d where d.%s = t.id%s)"
          .formatted(table, column, voidable ? " and d.void_reason is null" : "");
    }
  }

  /** An import that is undone already stays as it is. */
  public void undo(long id, @Nullable String given, String actor) {
    new Checks().given("reason", given).length("reason", given, Texts.LONGEST_NAME).done();
    String reason = Require.given("reason", given).strip();
    importer.inTurn(
        true, () -> log.get(id).undoneAt() == null && takeBack(log.get(id), reason, actor));
  }

  private boolean takeBack(ImportLog.ImportView past, String reason, String actor) {
    long id = past.id();
    RecordTable.Info info = tables.get(past.table()).info();
    String voidReason = "Import " + id + " was undone: " + reason;
    List<Reach> reaches = reaches(id, info);
    Map<String, Integer> voided = new LinkedHashMap<>();
    for (String table : info.storedIn()) {
      requireUnused(table, id);
      voided.put(table, voidAll(table, id, voidReason, ""));
    }
    tables.get(past.table()).checkRestorable(sql, id);
    restore(id);
    leftOut.passOn(id);
    for (String table : NAMED_ON_THE_SIDE) {
      String unused =
          references(table).stream()
              .map(each -> " and not " + each.exists())
              .collect(Collectors.joining());
      voided.merge(
          table,
          voidAll(table, id, voidReason, unused + " " + NOT_FILLED_LATER.formatted(table)),
          Integer::sum);
    }
    voided.values().removeIf(count -> count == 0);
    sql.update(
        "update import set undone_at = now(), undone_by = ?, undo_reason = ? where id = ?",
        actor,
        reason,
        id);
    String summary = info.title() + " from " + past.fileName();
    trail.record(
        Action.of("import", id, "undone", summary)
            .by(actor)
            .changing(null, Map.of("voided", voided))
            .because(reason));
    tables.get(past.table()).describeChanges(sql, id, true, importer.recorder(actor, voidReason));
    reaches.forEach(
        reach -> changes.note(reach, "Import of " + summary + ": undone", "/imports/" + id));
    return true;
  }

  /**
   * What the import reached. Units may have moved to another site or type since, and a type may be
   * gone.
   */
  private List<Reach> reaches(long id, RecordTable.Info info) {
    String stored =
        sql.first("select reaches from import where id = ?", row -> row.getString(1), id)
            .orElseThrow();
    List<Reach> reaches =
        new ArrayList<>(Reaches.atAnySite(List.of(Json.parse(stored, Reach[].class))));
    reaches.removeIf(
        reach ->
            reach.typeId() != null
                && sql.number("select 1 from equipment_type where id = ?", reach.typeId()) == 0);
    String units =
        info.storedIn().stream()
            .filter(table -> hasColumn(table, "unit_id"))
            .map(
                table ->
                    " union select unit_id from %1$s where import_id = %2$d union select unit_id from %1$s where id in (select record_id from import_change where import_id = %2$d and table_name = '%1$s')"
                        .formatted(table, id))
            .collect(Collectors.joining("", "select id from unit where import_id = " + id, ""));
    for (Long type :
        sql.list(
            "select distinct type_id from unit where id in (" + units + ")",
            row -> row.getLong(1))) {
      if (reaches.stream().noneMatch(reach -> type.equals(reach.typeId()))) {
        reaches.add(new Reach(null, type, null, null));
      }
    }
    return reaches;
  }

  private void requireUnused(String table, long id) {
    for (Reference reference : references(table)) {
      long used =
          reference.voidable()
              ? sql.number(
                  "select count(*) from "
                      + table
                      + " t where import_id = ? and void_reason is null and "
                      + reference.exists(),
                  id)
              : 0;
      Require.that(
          used == 0,
          "",
          "Later records (%s) refer to %s of this import. Undo their import or void them first."
              .formatted(words(reference.table()), Numbers.count(used, words(table))));
    }
  }

  /** The key goes too, also from records voided earlier, so that the file can go in afresh. */
  private int voidAll(String table, long id, String reason, String condition) {
    String forget = hasColumn(table, "import_key") ? ", import_key = null" : "";
    String current = forget.isEmpty() ? " and void_reason is null" : "";
    return sql.update(
        "update %s t set void_reason = coalesce(void_reason, ?), version = version + 1%s where import_id = ?%s%s"
            .formatted(table, forget, current, condition),
        reason,
        id);
  }

  private void restore(long id) {
    for (String table :
        sql.list(
            "select distinct table_name from import_change where import_id = ?",
            row -> row.getString(1),
            id)) {
      String changed =
          "c.import_id = ? and c.table_name = ? and t.id = c.record_id"
              + " and (t.void_reason is null or t.void_reason = c.after ->> 'void_reason')";
      long since =
          sql.number(
              "select count(*) from import_change c, %s t where %s and not to_jsonb(t) @> c.after"
                  .formatted(table, changed),
              id,
              table);
      Require.that(
          since == 0,
          "",
          "This import updated records, and "
              + Numbers.count(since, words(table))
              + " changed again afterwards. Undo the later import first, or correct the records by"
              + " hand.");
      String columns =
          String.join(
              ", ",
              sql.list(
                  "select distinct quote_ident(key) from import_change, jsonb_each(before) where"
                      + " import_id = ? and table_name = ? and value <> after -> key",
                  row -> row.getString(1),
                  id,
                  table));
      if (!columns.isEmpty()) {
        sql.update(
            "update %s t set version = version + 1, (%s) = (select %s from jsonb_populate_record(t, c.before)) from import_change c where %s"
                .formatted(table, columns, columns, changed),
            id,
            table);
      }
    }
  }

  private List<Reference> references(String table) {
    return sql.list(
        """
        select c.conrelid::regclass::text, quote_ident(a.attname), exists (
          select 1 from pg_attribute where attrelid = c.conrelid and attname = 'void_reason')
        from pg_constraint c join pg_attribute a on a.attrelid = c.conrelid and a.attnum = c.conkey[1]
        where c.contype = 'f' and c.confrelid = ?::regclass and c.conrelid <> 'record_change'::regclass
        """,
        row -> new Reference(row.getString(1), row.getString(2), row.getBoolean(3)),
        table);
  }

  private boolean hasColumn(String table, String column) {
    return sql.number(
            "select 1 from pg_attribute where attrelid = ?::regclass and attname = ?",
            table,
            column)
        > 0;
  }

  private static String words(String table) {
    return table.replace('_', ' ');
  }
}
