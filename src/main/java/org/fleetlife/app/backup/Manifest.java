package org.fleetlife.app.backup;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a backup holds. It is stored in the file as JSON, so its fields are a promise.
 *
 * @param format the layout of the file, which is apart from the version of the schema
 * @param sequences the last value of each sequence that has given one
 */
record Manifest(
    int format,
    String schemaVersion,
    String takenAt,
    List<Part> tables,
    Map<String, Long> sequences) {
  static final int FORMAT = 1;
  static final String ENTRY = "manifest.json";

  /** One table's rows, in the text format of PostgreSQL's COPY. */
  record Part(String name, List<String> columns, long rows, String sha256) {}

  static String entryOf(String table) {
    return "tables/" + table + ".copy";
  }

  String describe() {
    return String.format(
        Locale.ROOT,
        "%,d rows in %d tables as of %s, schema version %s",
        tables.stream().mapToLong(Part::rows).sum(),
        tables.size(),
        takenAt,
        schemaVersion);
  }
}
