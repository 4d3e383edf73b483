package org.fleetlife.home.review;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ServiceUnavailableException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.home.spend.Spending;
import org.fleetlife.kind.maintenanceadvice.Adviser;
import org.fleetlife.sql.SqlFailure;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.background.Background;
import org.fleetlife.web.background.Heartbeat;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs fleet reviews in the background, one type at a time. */
@ApplicationScoped
class Reviewer {
  private static final Logger LOG = Logger.getLogger(Reviewer.class);
  private static final Duration BETWEEN_PULSES = Duration.ofSeconds(10);

  private final Background background = new Background();
  private final Heartbeat heartbeat;

  private final ReviewStore store;
  private final Adviser adviser;
  private final UnitLogs logs;
  private final HeavyWork work;
  private final Spending spending;
  private final Outlooks outlooks;

  Reviewer(
      ReviewStore store,
      Adviser adviser,
      UnitLogs logs,
      HeavyWork work,
      Spending spending,
      Outlooks outlooks,
      Heartbeat heartbeat) {
    this.heartbeat = heartbeat;
    this.spending = spending;
    this.outlooks = outlooks;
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
      Future<?> pulse = heartbeat.start(BETWEEN_PULSES, () -> store.heard(started.id()));
      background.start(
          "A fleet review",
          () -> {
            FleetReview.Progress status = FleetReview.Progress.FAILED;
            try {
              reviewAll(started.id(), subjects);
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
  }

  private void reviewAll(long review, Map<RecordScope, List<RecordScope.Named>> subjects) {
    spending
        .span(subjects.keySet().stream().map(scope -> scope.type().id()).toList())
        .ifPresent(
            span -> {
              Survey survey = new Survey(spending, logs.siteNames(), span);
              subjects.forEach((scope, parts) -> reviewWhenFree(review, scope, parts, survey));
              outlooks.keep(review, survey.finish());
            });
  }

  /** Nobody waits for a review, so a long queue only delays it. */
  private void reviewWhenFree(
      long review, RecordScope type, List<RecordScope.Named> parts, Survey survey) {
    while (true) {
      try {
        withLog(
            type,
            log -> {
              review(review, type, log);
              parts.forEach(part -> review(review, type.about(part), log));
              attempt(type, () -> survey.look(log, parts));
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
    if (!attempt(
        scope, () -> store.keep(review, scope, RowAdvice.of(log, scope.component()), null))) {
      store.keep(
          review,
          scope,
          RowAdvice.none(
              "Fleetlife met a fault of its own here. The server's log has the details.",
              List.of()),
          null);
    }
  }

  /** One odd component must not cost a depot the rest of its review. */
  private static boolean attempt(RecordScope scope, Runnable step) {
    try {
      step.run();
      return true;
    } catch (SqlFailure databaseFault) {
      throw databaseFault;
    } catch (RuntimeException fault) {
      LOG.errorf(fault, "The review of %s failed", scope.describe());
      return false;
    }
  }
}
