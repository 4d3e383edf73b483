package org.fleetlife.web;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.MultiMap;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ServiceUnavailableException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The queue for calculations. One large job runs at a time, which bounds the memory in use and
 * leaves a core for data entry. Small jobs have a lane of their own, so they never wait behind a
 * large one.
 */
@ApplicationScoped
public class HeavyWork {
  /** The number of rows or events from which a job is large. */
  public static final int MANY_ROWS = 50_000;

  private static final int MANY_BYTES = 2 << 20;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
  private static final int LONGEST_QUEUE = 20;

  /** Part of a job that already has its turn must not wait behind that job. */
  private static final ThreadLocal<Boolean> HAS_TURN = ThreadLocal.withInitial(() -> false);

  private final Semaphore large = new Semaphore(1, true);
  private final Semaphore small =
      new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors()), true);

  /** Whether the current request's body is large, or of a length that it does not state. */
  public static boolean requestIsLarge() {
    MultiMap headers = Params.request().request().headers();
    String length = requireNonNullElse(headers.get("Content-Length"), "0");
    return headers.contains("Transfer-Encoding") || Long.parseLong(length) > MANY_BYTES;
  }

  /** Waits its turn and does the work. Call it outside a transaction. */
  public <T> T run(boolean isLarge, Supplier<T> work) {
    if (HAS_TURN.get()) {
      return work.get();
    }
    Semaphore lane = isLarge ? large : small;
    try {
      if ((isLarge && lane.getQueueLength() >= LONGEST_QUEUE)
          || !lane.tryAcquire(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
        throw new ServiceUnavailableException(
            "Too many large calculations are waiting. Try again in a minute.", 60L);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ServiceUnavailableException("Fleetlife is stopping.", 60L, e);
    }
    try {
      HAS_TURN.set(true);
      return work.get();
    } finally {
      HAS_TURN.remove();
      lane.release();
    }
  }
}
