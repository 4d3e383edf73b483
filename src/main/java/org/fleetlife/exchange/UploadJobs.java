package org.fleetlife.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ServiceUnavailableException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.fleetlife.exchange.load.ImportRequest;
import org.fleetlife.exchange.load.ImportResult;
import org.fleetlife.exchange.load.Importer;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.load.RecordTables;
import org.fleetlife.exchange.load.Rereader;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.web.Failures;
import org.fleetlife.web.Texts;
import org.fleetlife.web.background.Heartbeat;
import org.jboss.logging.Logger;

/** Checks and imports uploads in the background, and reports their progress to the database. */
@ApplicationScoped
class UploadJobs {
  private static final Logger LOG = Logger.getLogger(UploadJobs.class);
  private static final int ROWS_SHOWN = 10;
  private static final int BAD_ROWS_LISTED = 5_000;
  private static final int LONGEST_TEXT_SHOWN = 80;

  /** Most files are done by then, and need no page of progress. */
  private static final int SECONDS_AWAITED = 2;

  private final ExecutorService workers = Executors.newCachedThreadPool();
  private final Heartbeat heartbeat;
  private final Uploads uploads;
  private final RecordTables tables;
  private final Importer importer;

  UploadJobs(Uploads uploads, RecordTables tables, Importer importer, Heartbeat heartbeat) {
    this.heartbeat = heartbeat;
    this.uploads = uploads;
    this.tables = tables;
    this.importer = importer;
  }

  /**
   * Starts checking or importing, unless something has happened to the upload since it was read.
   */
  void start(Upload upload, Upload.Stage work) {
    if (uploads.claim(upload, work)) {
      CompletableFuture.runAsync(() -> run(upload, work), workers)
          .completeOnTimeout(null, SECONDS_AWAITED, TimeUnit.SECONDS)
          .join();
    }
  }

  @PreDestroy
  void stop() {
    workers.shutdownNow();
  }

  private void run(Upload upload, Upload.Stage work) {
    AtomicLong count = new AtomicLong();
    Future<?> pulse =
        heartbeat.start(Duration.ofSeconds(1), () -> uploads.progress(upload, count.get()));
    RecordTable table = tables.get(upload.tableId());
    List<List<String>> first = new ArrayList<>();
    Rereader observer =
        new Rereader() {
          @Override
          public void accept(Row row) {
            if (count.incrementAndGet() <= ROWS_SHOWN) {
              first.add(texts(row, table.columns()));
            }
          }

          @Override
          public void startAgain() {
            count.set(0);
            first.clear();
          }
        };
    try (ScratchFile file = new ScratchFile()) {
      ImportRequest request =
          new ImportRequest(
              table,
              uploads.fetch(upload, file),
              upload.fileName(),
              upload.parameters(),
              upload.owner(),
              upload.id(),
              observer);
      if (work == Upload.Stage.CHECKING) {
        ImportResult result = importer.preview(request);
        List<ImportResult.LeftOut> listed =
            requireNonNull(result.leftOut()).stream().limit(BAD_ROWS_LISTED).toList();
        uploads.finish(upload, new Upload.Report(result.listing(listed), first, List.of()));
      } else {
        importer.commit(request);
        uploads.delete(upload);
      }
    } catch (RuntimeException failure) {
      uploads.finish(upload, new Upload.Report(null, first, problems(failure)));
    } finally {
      pulse.cancel(false);
    }
  }

  private static List<Problem> problems(RuntimeException failure) {
    Optional<Refusal> refusal = Failures.refusalIn(failure);
    if (refusal.isPresent()) {
      return refusal.get().problems();
    }
    if (Failures.diskIsFull(failure)) {
      return List.of(new Problem("", Failures.DISK_FULL));
    }
    if (failure instanceof ServiceUnavailableException || Failures.databaseIsAway(failure)) {
      return List.of(
          new Problem(
              "", "The server was too busy, or its database was away. Check the file again."));
    }
    LOG.error("An import failed", failure);
    return List.of(
        new Problem("", "Fleetlife met a fault of its own. The server's log has the details."));
  }

  private static List<String> texts(Row row, List<Column> columns) {
    return Stream.concat(
            Stream.of(row.spot().toString()),
            columns.stream()
                .map(
                    column ->
                        Texts.shorten(
                            requireNonNullElse(row.plain(column), ""), LONGEST_TEXT_SHOWN)))
        .toList();
  }
}
