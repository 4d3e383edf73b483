package org.fleetlife.exchange.load;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.spelling.Spelling;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;

/**
 * The names that records of one kind no longer have, as they were renamed or voided. Last month's
 * file still uses them.
 */
public final class FormerNames {
  public static final String PASSED_OVER =
      "Rows that were imported before, under a unit or component that has since been renamed or"
          + " voided, are not added again.";

  @API(status = INTERNAL)
  public static final String UNFORMATTED =
      "Rows that were imported before, without the letters of their cells' formats or with text"
          + " that their page hides, are not added again. To get them as they are shown, undo that"
          + " import first.";

  private static final int NAMED = 5;

  /**
   * A record that once had the name.
   *
   * @param name its present one, or its last
   * @param imported an import that still stands made it
   */
  public record Holder(long id, long typeId, String name, boolean voided, boolean imported) {}

  private final Map<String, List<Holder>> holders = new HashMap<>();
  private final Set<String> followed = new LinkedHashSet<>();

  /**
   * Reads the old names from the audit trail, the latest first.
   *
   * @param subject what the trail calls these records
   * @param field the column of the name, which the trail calls the same
   * @param typeId SQL for the id of the record's equipment type, or 0
   */
  FormerNames(Sql sql, String table, String subject, String field, String typeId) {
    String record =
        "select t.id, %s, t.%s, t.void_reason is not null, exists (select 1 from import i where i.id = t.import_id and i.undone_at is null), "
            .formatted(typeId, field);
    sql.stream(
        record
            + "a.before from audit_entry a join "
            + table
            + " t on t.id = a.subject_id where a.subject_type = ? and a.action = 'corrected'"
            + " and a.before like '{%}' order by a.id desc",
        row -> {
          String before = Json.parse(row.getString(6)).path(field).asText();
          if (!Names.key(before).equals(Names.key(row.getString(3)))) {
            add(before, row);
          }
        },
        subject);
    sql.stream(
        record + "null from " + table + " t where t.void_reason is not null order by t.id desc",
        row -> add(row.getString(3), row));
  }

  public List<Holder> of(String name) {
    return holders.isEmpty() ? List.of() : holders.getOrDefault(key(name), List.of());
  }

  /** The present name of the record that last gave this one up, which a warning will mention. */
  Optional<String> presentName(String name, Predicate<Holder> counts) {
    Optional<String> present =
        of(name).stream()
            .filter(holder -> !holder.voided() && counts.test(holder))
            .map(Holder::name)
            .findFirst();
    present.ifPresent(now -> followed.add(Texts.quoted(name) + " is now " + Texts.quoted(now)));
    return present;
  }

  /** Whether an import made a record of this name, which somebody has voided since. */
  boolean wasVoided(String name) {
    return of(name).stream().anyMatch(holder -> holder.voided() && holder.imported());
  }

  Stream<String> news() {
    return followed.isEmpty()
        ? Stream.empty()
        : Stream.of(
            "Rows are read under names that have been changed since: "
                + Texts.firstOf(followed.size(), followed.stream().limit(NAMED).toList())
                + ".");
  }

  private void add(String name, ResultSet row) throws SQLException {
    Holder holder =
        new Holder(
            row.getLong(1), row.getLong(2), row.getString(3), row.getBoolean(4), row.getBoolean(5));
    List<Holder> known = holders.computeIfAbsent(key(name), key -> new ArrayList<>());
    if (!known.contains(holder)) {
      known.add(holder);
    }
  }

  private static String key(String name) {
    return Names.key(name.chars().allMatch(letter -> letter < 0x80) ? name : Spelling.plain(name));
  }
}
