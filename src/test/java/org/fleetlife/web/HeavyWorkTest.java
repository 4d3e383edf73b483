package org.fleetlife.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HeavyWorkTest {
  private static final Executor OWN_THREAD = task -> new Thread(task).start();

  private final HeavyWork work = new HeavyWork();

  @Test
  void largeJobsRunOneAtATime() {
    AtomicInteger running = new AtomicInteger();
    Supplier<Integer> job =
        () -> {
          int atOnce = running.incrementAndGet();
          Thread.yield();
          return Math.max(atOnce, running.getAndDecrement());
        };
    List<CompletableFuture<Integer>> workers =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () ->
                            IntStream.range(0, 200)
                                .map(i -> work.run(true, job))
                                .max()
                                .orElseThrow(),
                        OWN_THREAD))
            .limit(4)
            .toList();
    assertThat(workers.stream().map(CompletableFuture::join)).containsOnly(1);
  }

  @Test
  void neitherASmallJobNorPartOfALargeOneWaitsBehindIt() {
    Supplier<String> small =
        () ->
            CompletableFuture.supplyAsync(() -> work.run(false, () -> "small"), OWN_THREAD).join();
    assertThat(work.run(true, small)).isEqualTo("small");
    assertThat(work.run(true, () -> work.run(true, () -> "part"))).isEqualTo("part");
  }
}
