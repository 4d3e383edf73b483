package org.fleetlife.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Params;

/** Twenty signed-in users who go round the daily pages at once, for a fixed time, on loopback. */
final class Crowd {
  static final int USERS = 20;

  private static final Pattern TOKEN = Pattern.compile("name=\"csrf-token\" value=\"([^\"]+)\"");

  private final List<Visitor> visitors = new ArrayList<>();
  private final FleetFiles fleet;
  private final long study;
  private final long firstUnit;

  /**
   * The times of each page in milliseconds, and the number of answers that were not as expected.
   */
  record Times(Map<String, List<Double>> byPage, int errors) {
    double percentile95(String page) {
      List<Double> sorted = byPage.get(page).stream().sorted().toList();
      return sorted.get((int) Math.ceil(0.95 * sorted.size()) - 1);
    }

    int requests() {
      return byPage.values().stream().mapToInt(List::size).sum();
    }
  }

  Crowd(Api admin, FleetFiles fleet, long study) {
    this.fleet = fleet;
    this.study = study;
    firstUnit = admin.get("/units?size=1&type=" + fleet.type()).json().at("/items/0/id").asLong();
    for (int i = 0; i < USERS; i++) {
      visitors.add(
          Visitor.as(admin.newUser("technician", i % 4 == 0 ? "manager" : "engineer"))
              .withoutRedirects());
    }
  }

  /** After each answer a user pauses for a random time of up to twice the mean. */
  Times run(Duration length, int meanPauseMillis) {
    Map<String, List<Double>> times = new ConcurrentSkipListMap<>();
    AtomicInteger errors = new AtomicInteger();
    long end = System.nanoTime() + length.toNanos();
    ExecutorService threads = Executors.newFixedThreadPool(USERS);
    IntStream.range(0, USERS)
        .mapToObj(
            user ->
                CompletableFuture.runAsync(
                    () -> browse(user, end, meanPauseMillis, times, errors), threads))
        .toList()
        .forEach(CompletableFuture::join);
    threads.shutdown();
    return new Times(times, errors.get());
  }

  private void browse(
      int user, long end, int meanPause, Map<String, List<Double>> times, AtomicInteger errors) {
    Visitor visitor = visitors.get(user);
    Random random = new Random(end + user);
    Matcher token = TOKEN.matcher(visitor.open("/events/new").text());
    assertThat(token.find()).isTrue();
    Params failure =
        Params.NONE
            .with("csrf-token", token.group(1))
            .with("kind", "failure")
            .with("date", Dates.today())
            .with("meter", 12_000);
    List<Map.Entry<String, Supplier<Reply>>> pages =
        List.of(
            Map.entry("home", () -> visitor.open("/")),
            Map.entry(
                "list of units", () -> visitor.open("/units?page=" + (1 + random.nextInt(5)))),
            Map.entry(
                "list of events", () -> visitor.open("/events?page=" + (1 + random.nextInt(5)))),
            Map.entry("list of studies", () -> visitor.open("/studies")),
            Map.entry("due list", () -> visitor.open("/due")),
            Map.entry(
                "a unit",
                () -> visitor.open("/units/" + (firstUnit + random.nextInt(fleet.units())))),
            Map.entry("a study", () -> visitor.open("/studies/" + study)),
            Map.entry(
                "saving a failure",
                () ->
                    visitor.post(
                        "/events/new",
                        failure
                            .with("form-id", random.nextLong())
                            .with("serial", fleet.serial(random.nextInt(fleet.units()))))));
    for (int step = user; System.nanoTime() < end; step++) {
      java.util.concurrent.locks.LockSupport.parkNanos(
          (long) (2e6 * meanPause * random.nextDouble()));
      Map.Entry<String, Supplier<Reply>> page = pages.get(step % pages.size());
      long start = System.nanoTime();
      Reply reply = page.getValue().get();
      times
          .computeIfAbsent(page.getKey(), key -> Collections.synchronizedList(new ArrayList<>()))
          .add((System.nanoTime() - start) / 1e6);
      boolean saved = reply.status() == 303 && reply.header("Location").startsWith("/units/");
      if (!(page.getKey().startsWith("saving") ? saved : reply.status() == 200)) {
        errors.incrementAndGet();
      }
    }
  }
}
