package org.fleetlife.kind.renewal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.model.life.Exponential;
import org.fleetlife.model.life.Lognormal;
import org.fleetlife.model.life.Normal;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.maintenance.ErlangTime;
import org.fleetlife.model.maintenance.FixedTime;
import org.fleetlife.model.maintenance.LifeTime;
import org.fleetlife.model.maintenance.TimeLaw;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** The law of a life, a duration or a reserve, as the API takes it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Law(
    @Nullable String distribution,
    @Nullable Double shape,
    @Nullable Double scale,
    @Nullable Double mu,
    @Nullable Double sigma,
    @Nullable Double mean,
    @Nullable Double standardDeviation,
    @Nullable Double phases,
    @Nullable Double value) {
  private static final int MOST_PHASES = 10_000;

  public static Law exponential(double mean) {
    return new Law("exponential", null, null, null, null, mean, null, null, null);
  }

  public static Law weibull(double shape, double scale) {
    return new Law("weibull", shape, scale, null, null, null, null, null, null);
  }

  /** Its faults go to the checks, under the given field. */
  public TimeLaw read(InputChecks checks, String field) {
    String at = field + ".";
    return switch (requireNonNullElse(distribution, "")) {
      case "weibull" ->
          new LifeTime(
              new Weibull(
                  checks.between(at + "shape", shape, 0.02, 1e6),
                  checks.positive(at + "scale", scale)));
      case "lognormal" ->
          new LifeTime(
              new Lognormal(
                  checks.between(at + "mu", mu, -60, 60),
                  checks.between(at + "sigma", sigma, 1e-6, 15)));
      case "normal" ->
          new LifeTime(
              new Normal(
                  checks.positive(at + "mean", mean),
                  checks.positive(at + "standardDeviation", standardDeviation)));
      case "exponential" -> new LifeTime(new Exponential(checks.positive(at + "mean", mean)));
      case "erlang" -> {
        double count = checks.between(at + "phases", phases, 1, MOST_PHASES);
        checks.that(count == Math.rint(count), at + "phases", "Must be a whole number.");
        yield new ErlangTime((int) count, checks.positive(at + "mean", mean));
      }
      case "fixed" -> new FixedTime(checks.notNegative(at + "value", value));
      default -> {
        checks.that(
            false,
            at + "distribution",
            "Must be weibull, lognormal, normal, exponential, erlang or fixed.");
        yield new FixedTime(1);
      }
    };
  }

  /** A warning for a normal law so wide that a noticeable share of it is negative. */
  public List<String> warnings(String name) {
    if (!"normal".equals(distribution) || mean == null || standardDeviation == null) {
      return List.of();
    }
    double negative = new Normal(mean, standardDeviation).cdf(0);
    return negative < 0.005
        ? List.of()
        : List.of(
            "The normal law of the %s puts %s of times below 0, and those count as 0. A Weibull or a lognormal would suit better."
                .formatted(name, Numbers.percent(negative)));
  }
}
