package org.fleetlife.web.background;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.Dependent;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;
import org.fleetlife.sql.SqlFailure;
import org.jboss.logging.Logger;

/**
 * Tells the database that long work is still alive, so that every copy of the application can tell
 * it from work that died with its process. Each user has its own thread, and stops it with itself.
 */
@API(status = INTERNAL)
@Dependent
public class Heartbeat {
  private static final Logger LOG = Logger.getLogger(Heartbeat.class);

  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

  /** Beats until what it returns is cancelled, and goes on through a loss of the database. */
  public Future<?> start(Duration pause, Runnable beat) {
    return clock.scheduleWithFixedDelay(
        () -> {
          try {
            beat.run();
          } catch (SqlFailure away) {
            LOG.debug("A heartbeat could not be stored", away);
          }
        },
        pause.toMillis(),
        pause.toMillis(),
        TimeUnit.MILLISECONDS);
  }

  @PreDestroy
  void stop() {
    clock.shutdownNow();
  }
}
