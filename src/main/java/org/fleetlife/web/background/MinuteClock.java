package org.fleetlife.web.background;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * A thread of its own that does one job each minute, the first time a minute after it is started.
 */
public final class MinuteClock implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(MinuteClock.class);

  private final String name;
  private final ScheduledExecutorService clock;

  /** The name begins a sentence in the log: "The schedule of backups". */
  public MinuteClock(String name) {
    this.name = name;
    clock =
        Executors.newSingleThreadScheduledExecutor(
            task -> {
              Thread thread = new Thread(task, name);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** A failure is logged, and the job is done again the next minute. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task lets no failure out.
  public void start(Runnable job) {
    clock.scheduleWithFixedDelay(
        () -> {
          try {
            job.run();
          } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("%s could not be followed: %s", name, e);
          }
        },
        1,
        1,
        TimeUnit.MINUTES);
  }

  @Override
  public void close() {
    clock.shutdownNow();
  }
}
