package org.fleetlife.exchange.load;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.TableReader;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;

/** Imports a file in one transaction. Imports take turns, so two of one file add it once. */
@ApplicationScoped
public class Importer {
  private static final int ROWS_WORTH_NEW_STATISTICS = 5_000;

  /** Within one copy the turn is awaited here, where waiting holds no database connection. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private final Sql sql;
  private final AuditTrail trail;
  private final RecordChanges changes;

  Importer(Sql sql, AuditTrail trail, RecordChanges changes) {
    this.sql = sql;
    this.trail = trail;
    this.changes = changes;
  }

  /** Does all that an import does, and then rolls it back. */
  public ImportResult preview(ImportRequest request) {
    Rows rows = rows(request);
    return inTurn(
        false,
        () -> {
          Batch batch = new Batch(register(request, ""), sql, rows, request.observer(), true);
          request.table().load(batch);
          return batch.finish();
        });
  }

  /** Gives the id of the import. */
  public long commit(ImportRequest request) {
    Rows rows = rows(request);
    String hash = sha256(request.file());
    return inTurn(
        true,
        () -> {
          Batch batch = new Batch(register(request, hash), sql, rows, request.observer(), false);
          request.table().load(batch);
          ImportResult result = batch.finish();
          record(request, batch, result, hash);
          return batch.id();
        });
  }

  /** Runs work in a transaction of its own, while no import or undo runs in any copy. */
  <T> T inTurn(boolean keep, Supplier<T> work) {
    turn.lock();
    try {
      QuarkusTransaction.begin();
      boolean commits = false;
      try {
        sql.lock("import");
        T result = work.get();
        commits = keep;
        return result;
      } finally {
        if (commits) {
          QuarkusTransaction.commit();
        } else {
          QuarkusTransaction.rollback();
        }
      }
    } finally {
      turn.unlock();
    }
  }

  private static Rows rows(ImportRequest request) {
    return TableReader.read(
        request.file(), request.table().columns(), ReadOptions.of(request.parameters()));
  }

  private long register(ImportRequest request, String hash) {
    return sql.number(
        "insert into import (author, table_id, file_name, sha256, parameters, upload_id) values (?,"
            + " ?, ?, ?, ?, ?) returning id",
        request.author(),
        request.table().info().id(),
        request.fileName(),
        hash,
        Json.write(request.parameters()),
        request.uploadId());
  }

  private void record(ImportRequest request, Batch batch, ImportResult result, String hash) {
    RecordTable.Info table = request.table().info();
    if (result.created() >= ROWS_WORTH_NEW_STATISTICS) {
      sql.update(
          "analyze " + String.join(", ", table.storedIn()) + ", component, site, equipment_type");
    }
    List<Reach> reaches = batch.reaches().list();
    sql.update(
        "update import set result = ?, reaches = ? where id = ?",
        Json.write(result),
        Json.write(reaches),
        batch.id());
    String summary = table.title() + " from " + request.fileName() + ": " + result.summary();
    trail.record(
        Action.of("import", batch.id(), "imported", summary)
            .by(request.author())
            .changing(
                null,
                new TreeMap<>(
                    Map.of("sha256", hash, "settings", request.parameters(), "result", result))));
    reaches.forEach(reach -> changes.note(reach, "Import of " + summary, "/imports/" + batch.id()));
  }

  private static String sha256(Path file) {
    try (var in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
