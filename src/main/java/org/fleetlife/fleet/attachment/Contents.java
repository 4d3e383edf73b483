package org.fleetlife.fleet.attachment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.stream.Stream;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Conflict;
import org.fleetlife.web.Download;
import org.fleetlife.web.Secrets;

/** The bytes of attachments in the database. They move a part at a time, so none is held whole. */
@ApplicationScoped
class Contents {
  static final String ALTERED =
      "The stored file no longer matches the SHA-256 that the audit trail recorded for it. Ask an"
          + " admin for a backup that has it whole.";

  private static final int PART = 512 << 10;

  private final Sql sql;
  private final AuditTrail trail;

  Contents(Sql sql, AuditTrail trail) {
    this.sql = sql;
    this.trail = trail;
  }

  void store(long id, Arrival arrival) {
    try (InputStream in = Files.newInputStream(arrival.file())) {
      int number = 0;
      for (byte[] part = in.readNBytes(PART); part.length > 0; part = in.readNBytes(PART)) {
        sql.update("insert into attachment_part values (?, ?, ?)", id, number++, part);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (arrival.preview() != null) {
      sql.update("insert into attachment_preview values (?, ?)", id, arrival.preview());
    }
  }

  /** Whether the bytes still have the hash that went into the trail when they were attached. */
  boolean intact(Attachment attachment) {
    MessageDigest digest = Secrets.sha256Digest();
    parts(attachment.id).forEach(digest::update);
    String found = HexFormat.of().formatHex(digest.digest());
    return found.equals(attachment.sha256)
        && trail.about(attachment.noun(), attachment.id).stream()
            .limit(1)
            .anyMatch(
                entry -> String.valueOf(entry.after()).contains("\"sha256\":\"" + found + "\""));
  }

  /**
   * Always as a file to save, never as a page. A slow reader holds no connection to the database.
   */
  Response download(Attachment attachment) {
    if (!intact(attachment)) {
      throw new Conflict(ALTERED, attachment.version);
    }
    Stream<byte[]> parts = parts(attachment.id);
    StreamingOutput content =
        out -> {
          for (Iterator<byte[]> each = parts.iterator(); each.hasNext(); ) {
            out.write(each.next());
          }
        };
    return Download.of(attachment.fileName, attachment.mediaType, content);
  }

  Response preview(long id) {
    return Download.of(
        "preview-" + id + ".jpg",
        FileKind.JPEG.mediaType(),
        sql.first(
                "select content from attachment_preview where attachment_id = ?",
                row -> row.getBytes(1),
                id)
            .orElseThrow(() -> new NotFoundException("There is no such photo.")));
  }

  /** Each is read when its turn comes. */
  private Stream<byte[]> parts(long id) {
    return sql
        .list(
            "select number from attachment_part where attachment_id = ? order by number",
            row -> row.getInt(1),
            id)
        .stream()
        .map(
            number ->
                sql.first(
                        "select content from attachment_part where attachment_id = ? and number ="
                            + " ?",
                        row -> row.getBytes(1),
                        id,
                        number)
                    .orElseThrow());
  }
}
