package org.fleetlife.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.report.Table;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Where a study's input came from, as saved with it.
 *
 * @param given what the author gave, without data rows; a re-run starts from it
 * @param scope the equipment that it is about: its own records, or else its parent's
 * @param ownScope whether the author chose those records for this study
 * @param inputs each input with its value and its source
 * @param notes sentences on the data used and left out
 * @param recordWarnings those of the result's warnings that come from the records or from its
 *     parent, not the kind
 * @param firstRows the top of the frozen rows, for a kind that has rows
 */
public record Provenance(
    JsonNode given,
    Origin rowsFrom,
    @Nullable RecordScope scope,
    boolean ownScope,
    Table inputs,
    List<String> notes,
    List<String> recordWarnings,
    long rowCount,
    @Nullable Table firstRows) {

  /** Where the data rows came from. */
  public enum Origin implements Coded {
    /** The study has no rows. */
    NONE,
    TABLE,
    RECORDS,
    PARENT
  }
}
