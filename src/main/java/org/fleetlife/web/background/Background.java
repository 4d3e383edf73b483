package org.fleetlife.web.background;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jboss.logging.Logger;

/** One thread for long work that no request waits for, so that a core stays free for data entry. */
public final class Background implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Background.class);

  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  /** Queues the work, and waits a little, since small work is done by then. A fault is logged. */
  public void start(String name, Runnable work, Duration patience) {
    Future<?> done =
        worker.submit(
            () -> {
              try {
                work.run();
              } catch (RuntimeException failure) {
                LOG.errorf(failure, "%s failed", name);
              }
            });
    try {
      done.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException stillRunning) {
      LOG.debugf("%s goes on in the background", name);
    } catch (ExecutionException failure) {
      LOG.errorf(failure, "%s failed", name);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }
}
