package org.fleetlife.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;

/** Keeps uploads in the database, so that any copy of the application can take their next step. */
@ApplicationScoped
class Uploads {
  private static final int PART_BYTES = 1 << 20;
  private static final String ALIVE = "touched_at > now() - interval '20 seconds'";
  private static final String IDLE = "not (stage in ('checking', 'importing') and " + ALIVE + ")";
  private static final String SELECT =
      "select id, owner, table_id, file_name, parameters, stage, attempt, rows_read, "
          + ALIVE
          + ", report from upload ";

  private final Sql sql;

  Uploads(Sql sql) {
    this.sql = sql;
  }

  /** Stores a file and gives its id. Uploads left for a week are dropped. */
  @Transactional
  long store(
      String owner,
      String tableId,
      String fileName,
      Map<String, String> parameters,
      InputStream content) {
    sql.update("delete from upload where touched_at < now() - interval '7 days'");
    long id =
        sql.number(
            "insert into upload (owner, table_id, file_name, parameters) values (?, ?, ?, ?)"
                + " returning id",
            owner,
            tableId,
            Texts.shorten(Texts.storable(fileName), Texts.LONGEST_NAME),
            Json.write(parameters));
    int position = 0;
    for (byte[] part = nextPart(content); part.length > 0; part = nextPart(content)) {
      sql.update("insert into upload_part values (?, ?, ?)", id, position++, part);
    }
    return id;
  }

  Optional<Upload> find(long id, String owner) {
    return sql.first(SELECT + "where id = ? and owner = ?", Uploads::read, id, owner);
  }

  List<Upload> unfinished(String owner) {
    return sql.list(
        SELECT
            + "u where owner = ? and not starts_with(table_id, ?) and not exists (select 1 from"
            + " import where upload_id = u.id) order by id desc limit 20",
        Uploads::read,
        owner,
        TableShape.STUDY);
  }

  /** Copies the content to a scratch file, a part at a time. */
  Path fetch(Upload upload, ScratchFile to) {
    long parts = sql.number("select count(*) from upload_part where upload_id = ?", upload.id());
    return to.write(
        out -> {
          for (int position = 0; position < parts; position++) {
            out.write(
                sql.first(
                        "select content from upload_part where upload_id = ? and position = ?",
                        row -> row.getBytes(1),
                        upload.id(),
                        position)
                    .orElseThrow(() -> new Refusal("The upload has been discarded.")));
          }
        });
  }

  /** Sets the mapping, which outdates any check, unless work on the upload is under way. */
  void map(Upload upload, Map<String, String> parameters) {
    sql.update(
        "update upload set parameters = ?, stage = 'mapping', attempt = attempt + 1, report = null,"
            + " touched_at = now() where id = ? and "
            + IDLE,
        Json.write(parameters),
        upload.id());
  }

  /**
   * Claims the upload for a check or an import. It fails if anything has happened since it was
   * read.
   */
  boolean claim(Upload upload, Upload.Stage stage) {
    return sql.update(
            "update upload set stage = ?, attempt = attempt + 1, rows_read = 0, touched_at = now()"
                + " where id = ? and attempt = ? and "
                + IDLE,
            stage.code(),
            upload.id(),
            upload.attempt())
        > 0;
  }

  /** Reports on the work for which the upload, as it was read before, was claimed. */
  void progress(Upload claimed, long rowsRead) {
    sql.update(
        "update upload set rows_read = ?, touched_at = now() where id = ? and attempt = ?",
        rowsRead,
        claimed.id(),
        claimed.attempt() + 1);
  }

  void finish(Upload claimed, Upload.Report report) {
    Upload.Stage stage = report.problems().isEmpty() ? Upload.Stage.CHECKED : Upload.Stage.REFUSED;
    sql.update(
        "update upload set stage = ?, report = ?, touched_at = now() where id = ? and attempt = ?",
        stage.code(),
        Texts.storable(Json.write(report)),
        claimed.id(),
        claimed.attempt() + 1);
  }

  void delete(Upload upload) {
    sql.update("delete from upload where id = ?", upload.id());
  }

  /** A checked exception would commit the parts stored so far. */
  private static byte[] nextPart(InputStream content) {
    return Uncheck.get(() -> content.readNBytes(PART_BYTES));
  }

  private static Upload read(ResultSet row) throws SQLException {
    String report = row.getString(10);
    return new Upload(
        row.getLong(1),
        row.getString(2),
        row.getString(3),
        row.getString(4),
        Mappings.parameters(row.getString(5)),
        Coded.parse(Upload.Stage.class, row.getString(6)),
        row.getInt(7),
        row.getLong(8),
        row.getBoolean(9),
        report == null ? null : Json.parse(report, Upload.Report.class));
  }
}
