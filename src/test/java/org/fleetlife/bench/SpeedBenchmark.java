package org.fleetlife.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.report.Numbers;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.ApiContract;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Measures the product beside its peers and writes {@code target/benchmark.md}. No time fails it.
 */
class SpeedBenchmark {
  private static final Path REPORT = Path.of("target", "benchmark.md");

  @BeforeAll
  static void startTheReport() throws IOException {
    ApiContract.suspend();
    Files.deleteIfExists(REPORT);
    say(
        "%d cores, %s %s, Java %s",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.version());
  }

  @Test
  void theBareFit(@TempDir Path folder) throws IOException, RunnerException {
    say("%n| rows | Fleetlife (JMH) | survreg | times as fast |%n|--:|--:|--:|--:|");
    for (RunResult run :
        new Runner(
                new OptionsBuilder()
                    .include(WeibullFitJmh.class.getSimpleName())
                    .shouldFailOnError(true)
                    .build())
            .run()) {
      WeibullFitJmh data = new WeibullFitJmh();
      data.rows = Integer.parseInt(run.getParams().getParam("rows"));
      data.draw();
      Survreg peer = Survreg.run(data, folder);
      assertThat(data.fit().shape()).isCloseTo(peer.shape(), withinPercentage(1e-4));
      assertThat(data.fit().scale()).isCloseTo(peer.scale(), withinPercentage(1e-4));
      double seconds = run.getPrimaryResult().getScore();
      say(
          "| %,d | %.1f ± %.1f ms | %.2f s | %.0f |",
          data.rows,
          1e3 * seconds,
          1e3 * run.getPrimaryResult().getScoreError(),
          peer.seconds(),
          peer.seconds() / seconds);
    }
  }

  @Test
  void theDepot(@TempDir Path folder) throws IOException, SQLException {
    DepotRun small = DepotRun.measure(folder.resolve("small"), 5_000);
    DepotRun large = DepotRun.measure(folder.resolve("large"), 50_000);
    say("%n| work | 100,000 events | 1,000,000 events | growth |%n|---|--:|--:|--:|");
    compare("bare COPY", small.copySeconds(), large.copySeconds());
    compare("import", small.importSeconds(), large.importSeconds());
    compare("the same file again", small.againSeconds(), large.againSeconds());
    compare("first saved life-fit study", small.firstStudySeconds(), large.firstStudySeconds());
    compare(
        "the next 3, each after a new event: median", small.studySeconds(), large.studySeconds());
    compare(
        "3 more, each reading every event again: median",
        small.rereadSeconds(),
        large.rereadSeconds());
    compare(
        "survreg on as many rows, just afterwards", small.survregSeconds(), large.survregSeconds());
    List<Crowd.Times> loads =
        List.of(small.flatOut(), large.flatOut(), large.paced(), large.besideStudies());
    say(
        "%n| 95th percentile, ms | 100,000, no pause | 1,000,000, no pause | 1,000,000, paced | the"
            + " same, beside large studies |%n|---|--:|--:|--:|--:|");
    for (String page : large.paced().byPage().keySet()) {
      row(page, loads.stream().map(load -> Math.round(load.percentile95(page))));
    }
    row("requests", loads.stream().map(Crowd.Times::requests));
    row("errors", loads.stream().map(Crowd.Times::errors));
    assertThat(loads).allMatch(load -> load.errors() == 0);
  }

  @Test
  void aFreshApplication(@TempDir Path folder) throws IOException, SQLException {
    int rows = 1_000_000;
    double peer = Survreg.seconds(rows, folder);
    FreshRun run = FreshRun.measure(folder, rows / FleetFiles.EVENTS_PER_UNIT);
    say(
        "%n| freshly started, 1,000,000 events | time | of survreg's %.2f s |%n|---|--:|--:|",
        peer);
    say("| first home page after the import | %.2f s | |", run.home());
    say("| first saved life-fit study after it | %.2f s | %.2f |", run.study(), run.study() / peer);
    say(
        "| the same, first after a restart | %.2f s | %.2f |",
        run.studyAfterRestart(), run.studyAfterRestart() / peer);
    say("| a stale study's page, 10 changes | %.0f ms | |", 1e3 * run.stalePage());
    say(
        "| the same, %,d changes | %.0f ms | |",
        FreshRun.BACKLOG, 1e3 * run.stalePageWithBacklog());
  }

  @Test
  void aDecisionWithItsDraws(@TempDir Path folder) throws IOException {
    WeibullFitJmh data = new WeibullFitJmh();
    data.rows = 1000;
    data.draw();
    List<Observation> rows =
        IntStream.range(0, data.rows)
            .mapToObj(
                i ->
                    data.failed[i]
                        ? Observation.failed(data.times[i])
                        : Observation.suspended(data.times[i]))
            .toList();
    say(
        "%n| saved study with 1,000 draws on 1,000 rows | first | median of the next 5"
            + " |%n|---|--:|--:|");
    try (PackagedApp app = new PackagedApp(folder, DepotRun.VARIABLES).awaitReady()) {
      Api api = app.admin();
      Map<String, Object> overhaul =
          Map.of("overhaulCost", 3000, "repairCost", 1000, "tolerance", 0.05);
      Map<String, Object> maintenance = Map.of("repairCost", 5000, "maintenanceCost", 1000);
      for (List<String> pair :
          List.of(
              List.of("overhaul-interval", "weibull"),
              List.of("maintenance-interval", "weibull"),
              List.of("maintenance-interval", "lognormal"))) {
        long fit =
            api.post(
                    "/studies",
                    Map.of(
                        "kind",
                        "life-fit",
                        "input",
                        Map.of("distribution", pair.get(1), "observations", rows)))
                .id();
        Map<String, Object> request =
            Map.of(
                "kind",
                pair.get(0),
                "from",
                fit,
                "input",
                pair.get(0).startsWith("overhaul") ? overhaul : maintenance);
        DoubleSupplier save =
            () ->
                DepotRun.seconds(
                    () ->
                        assertThat(
                                api.post("/studies", request)
                                    .expect(201)
                                    .json()
                                    .at("/result/uncertainty")
                                    .isObject())
                            .isTrue());
        say(
            "| %s from a %s fit | %.2f s | %.2f s |",
            pair.get(0),
            pair.get(1),
            save.getAsDouble(),
            DoubleStream.generate(save).limit(5).sorted().toArray()[2]);
      }
    }
  }

  @Test
  void advice(@TempDir Path folder) throws IOException {
    say(
        "%n| saved advice, at 20 sites | first after a start | median of the next 3"
            + " |%n|---|--:|--:|");
    for (int units : List.of(50, 50_000)) {
      AdviceRun run = AdviceRun.measure(folder.resolve("fleet-" + units), units);
      say(
          "| %,d events | %.2f s | %.2f s |",
          units * FleetFiles.EVENTS_PER_UNIT, run.firstSeconds(), run.laterSeconds());
    }
  }

  @Test
  void theFleetReview(@TempDir Path folder) throws IOException {
    ReviewRun run = ReviewRun.measure(folder);
    say(
        "%nA fleet review of 1,000,000 events took %.0f s, and advised on %d of %d rows. Paced"
            + " pages meanwhile: at most %.0f ms at the 95th percentile, with %d errors.",
        run.seconds(),
        run.advised(),
        run.rows(),
        run.paced().byPage().keySet().stream()
            .mapToDouble(run.paced()::percentile95)
            .max()
            .orElseThrow(),
        run.paced().errors());
    assertThat(run.paced().errors()).isZero();
  }

  @Test
  void theRicherModels() throws IOException {
    say("%n%s", String.join("\n", new ModelFits().table()));
  }

  private static void compare(String work, double small, double large) throws IOException {
    say("| %s | %.2f s | %.2f s | %.1f |", work, small, large, large / small);
  }

  private static void row(String label, Stream<? extends Number> values) throws IOException {
    say(
        "| %s | %s |",
        label,
        values.map(value -> Numbers.count(value.longValue())).collect(Collectors.joining(" | ")));
  }

  private static void say(String format, Object... values) throws IOException {
    String line = String.format(Locale.ROOT, format + "%n", values);
    System.out.print(line);
    Files.writeString(REPORT, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }
}
