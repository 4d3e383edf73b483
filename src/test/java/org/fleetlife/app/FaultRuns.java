package org.fleetlife.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TempFolders;
import org.fleetlife.testing.TestFleet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Kills the application or its database, again and again, while records go in. It takes long, so it
 * runs only when named: {@code mvn verify -Pfaults}. {@code -Drounds} sets how often.
 */
class FaultRuns {
  private static final int ROUNDS = Integer.getInteger("rounds", 20);
  private static final int WRITERS = 4;
  private static final int IMPORT_ROWS = 10_000;
  private static final int UNITS = 100;
  private static final List<String> STEPS = List.of("loading", "unpacking", "creating", "starting");

  private final Random random = new Random(1);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(FaultRig.Victim.class)
  void duringEntry(FaultRig.Victim victim) {
    try (FaultRig rig = new FaultRig(folder, victim)) {
      String serial = TestFleet.of(rig.api(), "hours").unit();
      Map<Long, String> acknowledged = new ConcurrentHashMap<>();
      for (int round = 0; round < ROUNDS; round++) {
        int before = acknowledged.size();
        List<CompletableFuture<Void>> writers =
            Stream.generate(() -> inBackground(() -> enter(rig, serial, acknowledged)))
                .limit(WRITERS)
                .toList();
        Waiting.until("entries", () -> acknowledged.size() > before + 2 * WRITERS);
        Waiting.pause(random.nextInt(500));
        rig.killAndRecover(() -> writers.forEach(CompletableFuture::join));

        assertThat(rig.texts("select id || ' ' || notes from event"))
            .containsAll(
                acknowledged.entrySet().stream()
                    .map(each -> each.getKey() + " " + each.getValue())
                    .toList());
        assertThat(
                rig.texts(
                    "select subject_id from audit_entry where subject_type = 'event' order by 1"))
            .isEqualTo(rig.texts("select id from event order by 1"));
      }
      rig.report("entry", acknowledged.size() + " acknowledged writes, all there");
    }
  }

  @ParameterizedTest
  @EnumSource(FaultRig.Victim.class)
  void duringAnImport(FaultRig.Victim victim) {
    try (FaultRig rig = new FaultRig(folder, victim)) {
      rig.api()
          .post(
              "/imports/units",
              table("serial,type", UNITS * (ROUNDS + 1), row -> "U" + row + ",Pump"))
          .expect(200);
      Map<String, Integer> outcomes = new TreeMap<>();
      long writing = importWhole(rig, 0);
      for (int round = 1; round <= ROUNDS; round++) {
        CompletableFuture<Boolean> sent = beginImport(rig, round);
        // The moments of the kills are spread over the import's transaction, and a little past it.
        Waiting.pause((long) (writing * 1.2 * (round - random.nextDouble()) / ROUNDS));
        rig.killAndRecover(sent::join);

        long rows = rowsOf(rig, round);
        assertThat(rows)
            .isIn(sent.join() ? List.of((long) IMPORT_ROWS) : List.of(0L, (long) IMPORT_ROWS));
        outcomes.merge(
            sent.join()
                ? "whole and acknowledged"
                : rows == 0 ? "absent" : "whole, not acknowledged",
            1,
            Integer::sum);
        long took = importWhole(rig, round);
        writing = rows == 0 ? took : writing;
      }
      assertThat(outcomes).as("some kill must fall inside an import").containsKey("absent");
      rig.report("an import", outcomes + ", none half there");
    }
  }

  /** Each round kills a first start in one of its steps, and the next start at a chance moment. */
  @Test
  void duringAFirstStart() throws IOException {
    Map<String, String> admin = Map.of("FLEETLIFE_ADMIN_PASSWORD", Api.PASSWORD);
    Map<String, Integer> killedWhile = new TreeMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      Path home = Files.createDirectory(folder.resolve("start-" + round));
      DataFolder data = new DataFolder(home.resolve("data"));
      int step = 1 + round % (STEPS.size() - 1);
      for (int kill = 0; kill < 2; kill++) {
        PackagedApp doomed = new PackagedApp(home, admin);
        Waiting.until(STEPS.get(step), () -> step(data) >= step);
        Waiting.pause(random.nextInt(kill == 0 ? 300 : 6000));
        doomed.kill(round % 2 == 0);
        killedWhile.merge(STEPS.get(step(data)), 1, Integer::sum);
      }
      try (PackagedApp app = new PackagedApp(home, admin).awaitReady()) {
        Api api = app.admin();
        api.post("/sites", Map.of("name", "First")).id();
        assertThat(api.get("/audit/verify").json().get("intact").asBoolean()).isTrue();
      }
      TempFolders.delete(home);
    }
    assertThat(killedWhile)
        .as("some kills must fall inside each step")
        .containsKeys("unpacking", "creating", "starting");
    System.out.printf(
        "FAULT RUN: a first start killed %d times, while %s. Each next start served.%n",
        2 * ROUNDS, killedWhile);
  }

  private static int step(DataFolder data) {
    if (data.hasCluster()) {
      return STEPS.indexOf("starting");
    }
    if (Files.exists(data.passwordFile())) {
      return STEPS.indexOf("creating");
    }
    String[] unpacked = data.root().resolve("programs").toFile().list();
    return STEPS.indexOf(unpacked == null || unpacked.length == 0 ? "loading" : "unpacking");
  }

  /** Logs failures until the kill, or until one is not acknowledged. */
  private static Void enter(FaultRig rig, String serial, Map<Long, String> acknowledged) {
    while (true) {
      String note = Api.unique("Entry");
      Optional<Reply> reply =
          rig.attempt(
              "/events",
              Map.of("serial", serial, "date", "2024-01-01", "kind", "failure", "notes", note));
      if (reply.isEmpty()) {
        return null;
      }
      assertThat(acknowledged.put(reply.get().id(), note)).as("an id given twice").isNull();
      if (rig.isKilled()) {
        return null;
      }
    }
  }

  /** Sends the round's file, and returns once the database has begun to write. */
  private static CompletableFuture<Boolean> beginImport(FaultRig rig, int round) {
    LocalDate first = LocalDate.of(2020, 1, 1);
    String file =
        table(
            "serial,date,meter,event,notes",
            IMPORT_ROWS,
            row ->
                "U%d,%s,%d,failure,File %d"
                    .formatted(
                        round * UNITS + row % UNITS,
                        first.plusDays(row / UNITS),
                        1 + row / UNITS,
                        round));
    CompletableFuture<Boolean> sent =
        inBackground(() -> rig.attempt("/imports/events", file).isPresent());
    rig.awaitWriteTo("event", sent::isDone);
    return sent;
  }

  /** Sends it as someone would after a fault. Gives the milliseconds spent writing. */
  private static long importWhole(FaultRig rig, int round) {
    CompletableFuture<Boolean> sent = beginImport(rig, round);
    Instant start = Instant.now();
    assertThat(sent.join()).isTrue();
    long took = Duration.between(start, Instant.now()).toMillis();
    assertThat(rowsOf(rig, round)).isEqualTo(IMPORT_ROWS);
    assertThat(
            rig.texts(
                "select count(distinct import_id) from event where notes = 'File " + round + "'"))
        .containsExactly("1");
    return took;
  }

  private static long rowsOf(FaultRig rig, int round) {
    return Long.parseLong(
        rig.texts("select count(*) from event where notes = 'File " + round + "'").get(0));
  }

  private static String table(String header, int rows, IntFunction<String> line) {
    return IntStream.range(0, rows)
        .mapToObj(line)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }
}
