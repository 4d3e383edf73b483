package org.fleetlife.exchange;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fleetlife.exchange.load.ImportResult;
import org.fleetlife.model.Problem;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * A file on its way through the import pages.
 *
 * @param attempt the number of the last check or import that was started
 * @param alive whether that work has shown a sign of life lately
 * @param report what the last check or import found
 */
record Upload(
    long id,
    String owner,
    String tableId,
    String fileName,
    Map<String, String> parameters,
    Stage stage,
    int attempt,
    long rowsRead,
    boolean alive,
    @Nullable Report report) {

  /** Where an upload stands. Once it is imported, it is gone. */
  enum Stage implements Coded {
    MAPPING,
    CHECKING,
    CHECKED,
    REFUSED,
    IMPORTING
  }

  /**
   * The outcome of a check: counts and the first rows as understood, or problems.
   *
   * @param rows each is the line's number, then a text for each column of the table
   */
  record Report(@Nullable ImportResult result, List<List<String>> rows, List<Problem> problems) {}

  Upload with(String parameter, String value) {
    Map<String, String> more = new TreeMap<>(parameters);
    more.put(parameter, value);
    return new Upload(id, owner, tableId, fileName, more, stage, attempt, rowsRead, alive, report);
  }

  boolean started() {
    return stage == Stage.CHECKING || stage == Stage.IMPORTING;
  }

  boolean busy() {
    return started() && alive;
  }

  /** The counts of the last check, if the file has passed it. */
  Optional<ImportResult> result() {
    return Optional.ofNullable(report).map(Report::result);
  }

  List<Problem> problems() {
    return report == null ? List.of() : report.problems();
  }

  /** What kept the file out, or else the rows that would be left out of it. */
  List<ImportResult.LeftOut> badRows() {
    return result().map(ImportResult::leftOut).orElseGet(() -> Causes.of(problems()));
  }

  String status() {
    return switch (stage) {
      case MAPPING -> "To be mapped";
      case CHECKED -> "Ready to import";
      case REFUSED -> "Has problems or questions";
      case CHECKING, IMPORTING -> alive ? stage.label() : "Interrupted";
    };
  }

  static String path(long id) {
    return "/imports/uploads/" + id;
  }

  String path() {
    return path(id);
  }

  String checkPath() {
    return path() + "/check";
  }
}
