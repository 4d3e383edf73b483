package org.fleetlife.home.review;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ServiceUnavailableException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.kind.maintenanceadvice.Adviser;
import org.fleetlife.sql.SqlFailure;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.background.Background;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs fleet reviews in the background, one type at a time. */
@ApplicationScoped
class Reviewer {
  private static final Logger LOG = Logger.getLogger(Reviewer.class);
  private static final int SECONDS_BETWEEN_PULSES = 10;

  private final Background background = new Background();
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

  private final ReviewStore store;
  private final Adviser adviser;
  private final UnitLogs logs;
  private final HeavyWork work;

  Reviewer(ReviewStore store, Adviser adviser, UnitLogs logs, HeavyWork work) {
    this.store = store;
    this.adviser = adviser;
    this.logs = logs;
    this.work = work;
  }

  /** Gives the review's id. Null stands for all types, and for all sites. */
  long start(@Nullable Long type, @Nullable Long site, String author, Duration patience) {
    Map<RecordScope, List<RecordScope.Named>> subjects = store.subjects(type, site);
    ReviewStore.Started started =
        store.start(
            type,
            site,
            subjects.values().stream().mapToInt(parts -> parts.size() + 1).sum(),
            author);
    if (started.fresh()) {

      ScheduledFuture<?> pulse =
          clock.scheduleWithFixedDelay(
              () -> pulse(started.id()),
              SECONDS_BETWEEN_PULSES,
              SECONDS_BETWEEN_PULSES,
              TimeUnit.SECONDS);
      background.start(
          "A fleet review",
          () -> {
            FleetReview.Progress status = FleetReview.Progress.FAILED;
            try {
              subjects.forEach((scope, parts) -> reviewWhenFree(started.id(), scope, parts));
              status = FleetReview.Progress.DONE;
            } finally {
              pulse.cancel(false);

              store.finish(started.id(), status);
            }
          },
          patience);
    }
    return started.id();
  }

  /** Does something with a type's log, when the lane for its size is free. */
  <T> T withLog(RecordScope scope, Function<Adviser.Reading, T> use) {
    return work.run(
        logs.areMany(scope.type().id()), () -> use.apply(adviser.read(scope.about(null))));
  }

  @PreDestroy
  void stop() {
    background.close();
    clock.shutdownNow();
  }

  /** Nobody waits for a review, so a long queue only delays it. */
  private void reviewWhenFree(long review, RecordScope type, List<RecordScope.Named> parts) {
    while (true) {
      try {
        withLog(
            type,
            log -> {
              review(review, type, log);
              parts.forEach(part -> review(review, type.about(part), log));
              return review;
            });
        return;
      } catch (ServiceUnavailableException busy) {
        if (Thread.currentThread().isInterrupted()) {
          throw busy;
        }
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
      }
    }
  }

  private void review(long review, RecordScope scope, Adviser.Reading log) {
    Finding finding;
    try {
      finding = Finding.of(log, scope.component());
    } catch (SqlFailure databaseFault) {
      throw databaseFault;
    } catch (RuntimeException fault) {
      // One odd component must not cost a depot the rest of its review.
      LOG.errorf(fault, "The advice for %s failed", scope.describe());
      finding =
          Finding.none(
              "Fleetlife met a fault of its own here. The server's log has the details.",
              List.of(),
              List.of());
    }
    store.keep(review, scope, finding, null);
  }

  private void pulse(long review) {
    try {
      store.heard(review);
    } catch (SqlFailure away) {
      LOG.debug("The progress of a fleet review could not be stored", away);
    }
  }
}
