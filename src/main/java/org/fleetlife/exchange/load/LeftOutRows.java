package org.fleetlife.exchange.load;

import static org.apiguardian.api.API.Status.INTERNAL;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.exchange.cell.NumberText;
import org.fleetlife.exchange.table.FormulaGuard;
import org.fleetlife.exchange.table.LooseRow;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;

/** The rows that imports left out, as they stood in their files. */
@ApplicationScoped
@API(status = INTERNAL)
public class LeftOutRows {
  private static final int IMPORTS_NAMED = 3;

  /** Between commas, the reader would take this point for a decimal one without asking. */
  private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("\\D*\\d{1,3}\\.\\d{3}\\D*");

  /** The rows of standing imports that no standing import has settled. */
  static final String MISSING =
      """
      (select r.*, i.table_id, i.last_date from left_out_row r join import i on i.id = r.import_id
        left join import s on s.id = r.settled_by
        where i.undone_at is null and (s.id is null or s.undone_at is not null)) r
      """;

  private final Sql sql;

  LeftOutRows(Sql sql) {
    this.sql = sql;
  }

  /**
   * Keeps them with their import. A row whose type cannot be told counts for each of the file's.
   */
  void keep(Batch batch, RecordTable table, List<BadRows.Taken> rows, Mending mending) {
    CopyBuffer buffer =
        new CopyBuffer(
            sql,
            "left_out_row",
            "import_id, sheet, line, field, message, headings, cells, type_ids, readable,"
                + " readable_key, cells_key, faulty, identified, settled_by");
    Map<List<LooseRow.Heading>, Integer> headings = new LinkedHashMap<>();
    List<Long> named = batch.catalog().namedTypes();
    for (BadRows.Taken row : rows) {
      long cellsKey =
          RowKeys.hash(row.cells().stream().map(cell -> cell.isEmpty() ? null : cell).toArray());

      List<Long> types =
          batch
              .catalog()
              .typesOf(
                  row.values().getOrDefault("serial", ""), row.values().getOrDefault("type", ""))
              .orElse(named);
      buffer.endRow(
          batch.id(),
          row.entry().sheet(),
          row.entry().line(),
          Texts.storable(row.entry().field()),
          Texts.storable(row.entry().message()),
          headings.computeIfAbsent(row.headings(), key -> headings.size()),
          Json.write(row.cells()),
          array(types),
          String.join(",", row.values().keySet()),
          Mending.key(table.columns(), row.values()),
          cellsKey,
          !row.problems().isEmpty(),
          mending.identifies(row.values()),
          mending.seeAgain(cellsKey, row.values()));
      if (buffer.isFull()) {
        buffer.flush();
      }
    }
    buffer.flush();
    if (!rows.isEmpty()) {
      sql.update(
          "update import set headings = ?, last_date = ?::date where id = ?",
          Json.write(headings.keySet()),
          Objects.toString(mending.lastDate(), null),
          batch.id());
    }
  }

  /**
   * A row that an undone import had taken over goes to the import that settled it after that. One
   * that it had mended counts for the last import that left it out.
   */
  void passOn(long undone) {
    sql.update(
        """
        update left_out_row r set settled_by = again.settled_by from left_out_row again
        where r.settled_by = ? and again.import_id = r.settled_by
          and again.cells_key = r.cells_key and again.settled_by is not null
        """,
        undone);
    sql.update(
        """
        update left_out_row r set settled_by = again.import_id
        from left_out_row again join import i on i.id = again.import_id and i.undone_at is null
        where r.settled_by = ? and again.settled_by = r.settled_by
          and again.cells_key = r.cells_key and again.import_id > r.import_id
        """,
        undone);
  }

  /** The name under which an import's rows are downloaded, without its ending. */
  public static String fileName(long importId) {
    return "left-out-" + importId;
  }

  List<ImportResult.LeftOut> of(long importId) {
    return sql.list(
        "select line, sheet, field, message from left_out_row where import_id = ? order by id",
        row ->
            new ImportResult.LeftOut(
                row.getInt(1), row.getString(2), row.getString(3), row.getString(4)),
        importId);
  }

  /** How many of an import's rows no later file has brought, mended or not. */
  public long stillMissing(long importId) {
    return sql.number("select count(*) from " + MISSING + "where import_id = ?", importId);
  }

  /**
   * What a study of these types must say about the rows that are still missing from their records.
   */
  public List<String> warnings(List<RecordTopic> topics, RecordScope scope) {
    Map<Long, Long> byImport = new LinkedHashMap<>();
    sql.stream(
        "select import_id, count(*) from "
            + MISSING
            + "where table_id = any (?::text[]) and type_ids && ?::bigint[] group by import_id"
            + " order by import_id",
        row -> byImport.put(row.getLong(1), row.getLong(2)),
        array(topics.stream().map(LeftOutRows::tables).toList()),
        array(scope.types().stream().map(RecordScope.Named::id).toList()));
    long rows = byImport.values().stream().mapToLong(Long::longValue).sum();
    return rows == 0
        ? List.of()
        : List.of(
            "Rows that may be of this type were left out on import: %s (%s). Missing failures make equipment look better than it is. The import's page has the rows, to be mended and sent again."
                .formatted(
                    Numbers.count(rows, "row"),
                    Texts.firstOf(
                        byImport.size(),
                        byImport.keySet().stream()
                            .limit(IMPORTS_NAMED)
                            .map(id -> "import " + id)
                            .toList())));
  }

  /**
   * Writes an import's rows as CSV in their file's own columns, so that the same mapping reads
   * them.
   */
  public void write(long importId, Writer out) throws IOException {
    LooseRow.Heading[][] sheets =
        Json.parse(
            sql.first("select headings from import where id = ?", row -> row.getString(1), importId)
                .orElseThrow(() -> new NotFoundException("There is no such import.")),
            LooseRow.Heading[][].class);
    List<LooseRow.Heading> columns = new ArrayList<>();
    List<List<Integer>> places = Stream.of(sheets).map(sheet -> place(sheet, columns)).toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(columns.stream().map(LooseRow.Heading::header).toList());
    if (columns.stream().anyMatch(column -> !column.unit().isEmpty())) {
      rows.add(columns.stream().map(LooseRow.Heading::unit).toList());
    }
    sql.stream(
        "select headings, cells from left_out_row where import_id = ? order by id",
        row ->
            rows.add(
                aligned(
                    Json.parse(row.getString(2), String[].class),
                    places.get(row.getInt(1)),
                    columns.size())),
        importId);
    boolean ambiguous =
        rows.stream()
            .flatMap(List::stream)
            .anyMatch(cell -> POINT_OR_THOUSANDS.matcher(cell).matches());
    try (CsvWriter csv = CsvWriter.builder().fieldSeparator(ambiguous ? ';' : ',').build(out)) {
      rows.forEach(row -> csv.writeRecord(row.stream().map(LeftOutRows::guarded).toList()));
    }
  }

  private static String tables(RecordTopic topic) {
    return switch (topic) {
      case EVENTS -> "events";
      case RUN_INS -> "run-ins";
      case STORAGE -> "storage,measurements";
    };
  }

  /** As PostgreSQL writes an array of plain words or numbers. */
  private static String array(List<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(",", "{", "}"));
  }

  /** Where each of a sheet's columns stands among those of all the sheets, which it may add to. */
  private static List<Integer> place(LooseRow.Heading[] sheet, List<LooseRow.Heading> all) {
    List<Integer> places = new ArrayList<>();
    for (LooseRow.Heading heading : sheet) {
      int place =
          IntStream.range(0, all.size())
              .filter(at -> all.get(at).equals(heading) && !places.contains(at))
              .findFirst()
              .orElse(all.size());
      if (place == all.size()) {
        all.add(heading);
      }
      places.add(place);
    }
    return places;
  }

  private static List<String> aligned(String[] cells, List<Integer> places, int width) {
    List<String> row = new ArrayList<>(Collections.nCopies(width, ""));
    for (int i = 0; i < cells.length; i++) {
      if (i < places.size()) {
        row.set(places.get(i), cells[i]);
      } else {
        row.add(cells[i]);
      }
    }
    return row;
  }

  /** A negative number and a lone dash are no formulas, and would not read back with the guard. */
  private static String guarded(String cell) {
    return cell.equals("-") || !NumberText.parse(cell).readings().isEmpty()
        ? cell
        : FormulaGuard.add(FormulaGuard.remove(cell));
  }
}
