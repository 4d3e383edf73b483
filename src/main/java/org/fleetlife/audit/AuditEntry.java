package org.fleetlife.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;
import org.fleetlife.web.Secrets;
import org.jspecify.annotations.Nullable;

/** An entry of the trail. {@code before} and {@code after} are JSON. */
public record AuditEntry(
    long id,
    Instant at,
    String actor,
    String action,
    String subjectType,
    @Nullable Long subjectId,
    String summary,
    @Nullable String before,
    @Nullable String after,
    @Nullable String reason,
    String hash) {

  static final String COLUMNS =
      "id, at, actor, action, subject_type, subject_id, summary, before, after, reason, hash";

  static final String SELECT = "select " + COLUMNS + " from audit_entry";

  /** The fields whose numbers are grouped, as an id or a year must not be. */
  private static final Pattern AMOUNT =
      Pattern.compile("meter(AtStart)?|newMeter|everyUsage|extension|hours?|downtimeHours|cost");

  static AuditEntry read(ResultSet row) throws SQLException {
    return new AuditEntry(
        row.getLong(1),
        Sql.instant(row, 2),
        row.getString(3),
        row.getString(4),
        row.getString(5),
        row.getObject(6, Long.class),
        row.getString(7),
        row.getString(8),
        row.getString(9),
        row.getString(10),
        row.getString(11));
  }

  /** SHA-256 of the JSON array of the previous hash and every field. The first follows "". */
  String hashAfter(String previous) {
    return Secrets.sha256(
        Json.write(
            Arrays.asList(
                previous,
                id,
                at.toString(),
                actor,
                action,
                subjectType,
                subjectId,
                summary,
                before,
                after,
                reason)));
  }

  AuditEntry withHash(String sealed) {
    return new AuditEntry(
        id, at, actor, action, subjectType, subjectId, summary, before, after, reason, sealed);
  }

  /** The fields that differ between before and after: "meter: 1200 → 1250". */
  public String differences() {
    if (before == null || after == null) {
      return "";
    }
    JsonNode old = tree(before);
    JsonNode now = tree(after);
    return now.properties().stream()
        .filter(field -> !List.of("version", "voidReason").contains(field.getKey()))
        .filter(field -> !field.getValue().equals(old.get(field.getKey())))
        .map(
            field ->
                field.getKey()
                    + ": "
                    + shown(field.getKey(), old)
                    + " → "
                    + shown(field.getKey(), now))
        .collect(Collectors.joining("\n"));
  }

  /** An entry that has been tampered with may hold anything, and must still be shown. */
  static JsonNode tree(@Nullable String json) {
    try {
      return json == null ? Json.object() : Json.parse(json);
    } catch (UncheckedIOException notJson) {
      return Json.object().put("text", json);
    }
  }

  /** One field of what was, or of what came to be. */
  static String shown(String field, JsonNode state) {
    JsonNode value = state.path(field);
    if (value.isNumber()) {
      return AMOUNT.matcher(field).matches()
          ? Numbers.entered(value.doubleValue())
          : Numbers.exact(value.doubleValue());
    }
    return value.isContainerNode() ? value.toString() : value.asText(Numbers.NONE);
  }
}
