package org.fleetlife.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;

/**
 * Settings and mappings kept by name, for the next file of the same shape. Everyone shares them.
 */
@ApplicationScoped
class Mappings {
  static final String SAVE_AS = "saveMapping";

  private final Sql sql;
  private final AuditTrail trail;

  Mappings(Sql sql, AuditTrail trail) {
    this.sql = sql;
    this.trail = trail;
  }

  /** A saved mapping; the parameters are those that an import takes. */
  public record MappingView(long id, String table, String name, Map<String, String> parameters) {}

  static Field nameField(String noun) {
    return Field.text(SAVE_AS, "Save this mapping as")
        .optional()
        .hint("To use it on the next " + noun + " of this shape.");
  }

  static Map<String, String> parameters(String json) {
    Map<String, String> parameters = new TreeMap<>();
    Json.parse(json)
        .properties()
        .forEach(each -> parameters.put(each.getKey(), each.getValue().asText()));
    return parameters;
  }

  List<MappingView> all() {
    return sql.list(
        "select id, table_id, name, parameters from import_mapping order by table_id, name collate"
            + " alphabet",
        row ->
            new MappingView(
                row.getLong(1), row.getString(2), row.getString(3), parameters(row.getString(4))));
  }

  List<String> names(String table) {
    return all().stream()
        .filter(each -> each.table().equals(table))
        .map(MappingView::name)
        .toList();
  }

  /** The parameters saved under a name; none for an empty name. */
  Map<String, String> find(String table, String name) {
    if (name.isBlank()) {
      return new TreeMap<>();
    }
    return sql.first(
            "select parameters from import_mapping where table_id = ? and lower(name) = lower(?)",
            row -> parameters(row.getString(1)),
            table,
            name.strip())
        .orElseThrow(
            () ->
                new Refusal(
                    "mapping",
                    "No mapping for " + table + " is called " + Texts.quoted(name) + "."));
  }

  /** Replaces any mapping of the same name. */
  @Transactional
  void save(String table, String name, Map<String, String> parameters) {
    new Checks().name(SAVE_AS, name).done();
    long id =
        sql.number(
            "insert into import_mapping (table_id, name, parameters) values (?, ?, ?) on conflict"
                + " (table_id, lower(name)) do update set parameters = excluded.parameters"
                + " returning id",
            table,
            name.strip(),
            Json.write(parameters));
    trail.record(Action.of("mapping", id, "saved", name.strip()).changing(null, parameters));
  }

  @Transactional
  void delete(long id) {
    sql.first("delete from import_mapping where id = ? returning name", row -> row.getString(1), id)
        .ifPresent(name -> trail.record(Action.of("mapping", id, "deleted", name)));
  }
}
