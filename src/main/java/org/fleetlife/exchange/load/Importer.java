package org.fleetlife.exchange.load;

import static java.util.Objects.requireNonNull;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.exchange.file.Source;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.RowFaults;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.TableReader;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Json;
import org.fleetlife.web.Secrets;

/** Imports a file in one transaction. Imports take turns, so two of one file add it once. */
@ApplicationScoped
public class Importer {
  private static final int LARGE_FILE_BYTES = 2 << 20;
  private static final int ROWS_WORTH_NEW_STATISTICS = 5_000;

  /** Within one copy the turn is awaited here, where waiting holds no database connection. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private final Sql sql;
  private final AuditTrail trail;
  private final RecordChanges changes;
  private final HeavyWork heavy;
  private final LeftOutRows leftOut;

  Importer(Sql sql, AuditTrail trail, RecordChanges changes, HeavyWork heavy, LeftOutRows leftOut) {
    this.leftOut = leftOut;

    this.heavy = heavy;
    this.sql = sql;
    this.trail = trail;
    this.changes = changes;
  }

  /** Does all that an import does, and then rolls it back. */
  public ImportResult preview(ImportRequest request) {
    return load(request, false, Batch::finish);
  }

  /** Gives the id of the import. */
  public long commit(ImportRequest request) {
    return load(
        request,
        true,
        batch -> {
          ImportResult result = batch.finish();
          batch.keepLeftOut(leftOut);
          record(request, batch, result.listing(null));
          return batch.id();
        });
  }

  /** Runs work in a transaction of its own, while no import or undo runs in any copy. */
  <T> T inTurn(boolean keep, Supplier<T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    turn.lock();
    try {
      QuarkusTransaction.requiringNew()
          .run(
              () -> {
                sql.lock("import");
                result.set(work.get());
                if (!keep) {
                  throw new Rehearsed();
                }
              });
      return requireNonNull(result.get());
    } catch (Rehearsed rolledBack) {
      return requireNonNull(result.get());
    } finally {
      turn.unlock();
    }
  }

  /**
   * A large file also queues with large calculations, as the two would not fit in memory together.
   */
  private <T> T load(ImportRequest request, boolean keep, Function<Batch, T> finish) {
    Supplier<T> work = () -> loadSoundRows(request, keep, finish);
    return Source.of(request.file()).unpackedSize() > LARGE_FILE_BYTES
        ? heavy.run(true, work)
        : work.get();
  }

  /** A file with no bad row is read once, whether or not such rows would be left out. */
  private <T> T loadSoundRows(ImportRequest request, boolean keep, Function<Batch, T> finish) {
    BadRows bad = BadRows.areSkipped(request.parameters()) ? new BadRows(request) : null;
    Rows rows =
        TableReader.read(
            request.file(), request.table().columns(), ReadOptions.of(request.parameters()), bad);
    while (true) {
      try {
        return inTurn(
            keep,
            () -> {
              Batch batch = new Batch(register(request), sql, rows, request, !keep, bad);
              request.table().load(batch);
              return finish.apply(batch);
            });
      } catch (RowFaults faults) {
        if (bad == null) {
          throw faults;
        }
        bad.learn(faults, rows);
        if (request.observer() instanceof Rereader observer) {
          observer.startAgain();
        }
      }
    }
  }

  private long register(ImportRequest request) {
    return sql.number(
        "insert into import (author, table_id, file_name, sha256, parameters, upload_id) values (?,"
            + " ?, ?, ?, ?, ?) returning id",
        request.author(),
        request.table().info().id(),
        request.fileName(),
        "",
        Json.write(request.parameters()),
        request.uploadId());
  }

  private void record(ImportRequest request, Batch batch, ImportResult result) {
    String hash = Uncheck.get(() -> Secrets.sha256(Files.newInputStream(request.file())));
    RecordTable.Info table = request.table().info();
    if (result.created() >= ROWS_WORTH_NEW_STATISTICS) {
      sql.update(
          "analyze " + String.join(", ", table.storedIn()) + ", component, site, equipment_type");
    }
    List<Reach> reaches = batch.reaches().list();
    sql.update(
        "update import set sha256 = ?, result = ?, reaches = ? where id = ?",
        hash,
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
    String reason = "Import " + batch.id() + ", from " + request.fileName();
    request.table().describeChanges(sql, batch.id(), false, recorder(request.author(), reason));
    reaches.forEach(reach -> changes.note(reach, "Import of " + summary, "/imports/" + batch.id()));
  }

  /** Writes actions to the trail in somebody's name. */
  Consumer<List<Action>> recorder(String actor, String reason) {
    return actions ->
        trail.recordAll(actions.stream().map(action -> action.by(actor).because(reason)).toList());
  }

  /** Rolls back a transaction whose work has succeeded. */
  private static final class Rehearsed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
