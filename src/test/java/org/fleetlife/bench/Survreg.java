package org.fleetlife.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** R's {@code survreg} on the same rows: its median time of three fits, and its estimate. */
record Survreg(double seconds, double shape, double scale) {
  private static final String SCRIPT =
      """
      library(survival)
      rows <- read.csv(commandArgs(TRUE)[1])
      seconds <- numeric(3)
      for (i in 1:3) {
        seconds[i] <- system.time(fit <- survreg(Surv(time, failed) ~ 1, rows, dist = "weibull"))[["elapsed"]]
      }
      cat(sprintf("%.10g", c(median(seconds), 1 / fit$scale, exp(coef(fit)))))
      """;

  static Survreg run(WeibullFitJmh data, Path folder) throws IOException {
    Path rows = folder.resolve("rows.csv");
    try (BufferedWriter out = Files.newBufferedWriter(rows)) {
      out.write("time,failed\n");
      for (int i = 0; i < data.rows; i++) {
        out.write(data.times[i] + (data.failed[i] ? ",1\n" : ",0\n"));
      }
    }
    Path script = Files.writeString(folder.resolve("fit.R"), SCRIPT);
    Process r =
        new ProcessBuilder("Rscript", script.toString(), rows.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(r.getInputStream().readAllBytes(), UTF_8);
    assertThat(r.onExit().join().exitValue()).as("R with its survival package is needed").isZero();
    double[] values =
        Arrays.stream(printed.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Survreg(values[0], values[1], values[2]);
  }

  /** For so many drawn rows. */
  static double seconds(int rows, Path folder) throws IOException {
    WeibullFitJmh data = new WeibullFitJmh();
    data.rows = rows;
    data.draw();
    return run(data, folder).seconds();
  }
}
