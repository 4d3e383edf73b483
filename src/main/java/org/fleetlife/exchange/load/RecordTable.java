package org.fleetlife.exchange.load;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.fleetlife.audit.Action;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Field;

/**
 * A table of records that can be imported and exported. A CDI bean of this type gets the API's
 * routes, the import pages, a template, undo and its entries in the audit trail.
 */
public interface RecordTable {
  /**
   * How a table is known.
   *
   * @param id its name in routes
   * @param order its place in lists; a table comes after those that it refers to
   * @param hint a sentence or two on what a row is
   * @param listPath the page that lists its records
   * @param storedIn the database tables that it adds to, those that refer to others first; each has
   *     the columns import_id, void_reason and version
   */
  record Info(
      String id, String title, int order, String hint, String listPath, List<String> storedIn) {}

  Info info();

  /** What import reads, and export writes. */
  List<Column> columns();

  /** A few words on each column whose name does not say enough. */
  default Map<String, String> columnHints() {
    return Map.of();
  }

  /** The table's own parameters, beside those of every file. */
  default List<Field> settings() {
    return List.of();
  }

  /** A fresh way to tell which rows go with a bad one; empty where each row stands alone. */
  @API(status = INTERNAL)
  default Optional<RowGroups> groups(List<String> columns) {
    return Optional.empty();
  }

  /**
   * Stores what is new among the batch's rows. It runs in one transaction, which a preview and any
   * refusal roll back, and while no other import runs. It must not write to the audit trail, whose
   * lock would hold up daily entry.
   */
  void load(Batch batch);

  /** SQL for every current record, with a value for each of {@link #columns}, in their order. */
  String exportQuery();

  /**
   * Refuses an undo where the values from before the import no longer fit what was entered since.
   * It runs once the import's own records are voided.
   */
  default void checkRestorable(Sql sql, long importId) {}

  /**
   * Hands over, some at a time, the trail's entries for the records that an import overruled, or
   * that its undoing restored. They get their actor and their reason later.
   */
  default void describeChanges(
      Sql sql, long importId, boolean undone, Consumer<List<Action>> trail) {}
}
