package org.fleetlife.study;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Does one part of a large study on another core, while the caller goes on with the rest. */
public final class Beside {

  private Beside() {}

  /**
   * Gives what waits for the work's result, or throws what the work threw.
   *
   * @param worthAThread if not, the work is done when its result is asked for
   */
  public static <T> Supplier<T> start(boolean worthAThread, Supplier<T> work) {
    if (!worthAThread) {
      return work;
    }
    CompletableFuture<T> result = CompletableFuture.supplyAsync(work);
    return () -> {
      try {
        return result.join();
      } catch (CompletionException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    };
  }
}
