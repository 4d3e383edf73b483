package org.fleetlife.exchange.load;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/** The imports that were made. */
@ApplicationScoped
public class ImportLog {
  private static final String SELECT =
      "select id, at, author, table_id, file_name, sha256, parameters, result, undone_at,"
          + " undone_by, undo_reason from import ";

  private final Sql sql;
  private final LeftOutRows leftOut;

  ImportLog(Sql sql, LeftOutRows leftOut) {
    this.leftOut = leftOut;
    this.sql = sql;
  }

  /** An import, as the API shows it. */
  public record ImportView(
      long id,
      Instant at,
      String author,
      String table,
      String fileName,
      String sha256,
      JsonNode settings,
      @JsonUnwrapped ImportResult result,
      @Nullable Instant undoneAt,
      @Nullable String undoneBy,
      @Nullable String undoReason) {}

  /** The newest first. */
  public Paged<ImportView> list(Params query) {
    Paging paging = Paging.of(query);
    return paging.cut(sql.list(SELECT + "order by id desc" + paging.sql(), row -> read(row, null)));
  }

  /** The import with this id, or a 404. */
  public ImportView get(long id) {
    List<ImportResult.LeftOut> rows = leftOut.of(id);
    return sql.first(SELECT + "where id = ?", row -> read(row, rows), id)
        .orElseThrow(() -> new NotFoundException("There is no such import."));
  }

  public Optional<ImportView> ofUpload(long uploadId) {
    return sql.first(SELECT + "where upload_id = ?", row -> read(row, null), uploadId);
  }

  /** Whether a later import of the same table passed over rows, which may have been this one's. */
  public boolean mayOverlapLater(ImportView view) {
    return sql.number(
            "select count(*) from import where id > ? and table_id = ? and undone_at is null and"
                + " result::jsonb -> 'unchanged' <> '0'",
            view.id(),
            view.table())
        > 0;
  }

  private static ImportView read(ResultSet row, @Nullable List<ImportResult.LeftOut> rows)
      throws SQLException {
    return new ImportView(
        row.getLong(1),
        Sql.instant(row, 2),
        row.getString(3),
        row.getString(4),
        row.getString(5),
        row.getString(6),
        Json.parse(row.getString(7)),
        Json.parse(row.getString(8), ImportResult.class).listing(rows),
        row.getObject(9) == null ? null : Sql.instant(row, 9),
        row.getString(10),
        row.getString(11));
  }
}
