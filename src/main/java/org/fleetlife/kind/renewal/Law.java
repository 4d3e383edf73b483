package org.fleetlife.kind.renewal;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.kind.lifefit.models.FittedModel;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.kind.lifefit.models.ModelParameters;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.Exponential;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Lognormal;
import org.fleetlife.model.life.Normal;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.maintenance.ErlangTime;
import org.fleetlife.model.maintenance.FixedTime;
import org.fleetlife.model.maintenance.LawTime;
import org.fleetlife.model.maintenance.LifeTime;
import org.fleetlife.model.maintenance.TimeLaw;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * The law of a life, a duration or a reserve, as the API takes it. A life may also be one of the
 * richer models, with the parameters that a life-model study gives.
 */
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
    @Nullable Double value,
    @Nullable Double share,
    @Nullable Double delay,
    ModelParameters.@Nullable Part first,
    ModelParameters.@Nullable Part second,
    @Nullable Map<String, ModelParameters.Part> modes) {
  private static final int MOST_PHASES = 10_000;
  private static final int MOST_MODES = 30;

  /** A law with no parts. */
  public Law(
      @Nullable String distribution,
      @Nullable Double shape,
      @Nullable Double scale,
      @Nullable Double mu,
      @Nullable Double sigma,
      @Nullable Double mean,
      @Nullable Double standardDeviation,
      @Nullable Double phases,
      @Nullable Double value) {
    this(
        distribution,
        shape,
        scale,
        mu,
        sigma,
        mean,
        standardDeviation,
        phases,
        value,
        null,
        null,
        null,
        null,
        null);
  }

  /** The law of a saved fit. */
  public static Law of(FittedLife fit) {
    FittedModel saved = fit.model().orElse(null);
    ObjectNode json = (ObjectNode) Json.tree(saved == null ? fit.parameters() : saved.parameters());
    json.put(
        "distribution", saved == null ? fit.distribution().family().code() : saved.model().code());
    return Json.bind(json, Law.class);
  }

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

  /** As {@link #read}, for a life, which may be a richer model too. */
  public TimeLaw readLife(InputChecks checks, String field) {
    return model().isPresent() ? LawTime.of(lifeLaw(checks, field)) : read(checks, field);
  }

  /** A life that has a failure rate: any but an Erlang or a fixed one. */
  public LifeLaw lifeLaw(InputChecks checks, String field) {
    LifeModel model = model().orElse(null);
    if (model != null) {
      return parameters(model, checks, field + ".").law(model);
    }
    boolean plain =
        Stream.of(Family.values()).anyMatch(family -> family.code().equals(distribution));
    checks.that(
        plain,
        field + ".distribution",
        "Must be weibull, lognormal, normal, exponential, modes, mixture, limited or delayed.");
    return plain ? ((LifeTime) read(checks, field)).law() : new Exponential(1);
  }

  /** The life of a saved study, for its scorecard. */
  @API(status = INTERNAL)
  public LifeLaw scoredLife() {
    TimeLaw life = readLife(new InputChecks(), "life");
    if (life instanceof LifeTime plain) {
      return plain.law();
    }
    if (life instanceof LawTime richer) {
      return richer.law();
    }
    throw new Refusal(
        "A fixed or an Erlang life has no scorecard. Make the study from a fit, or ask for"
            + " advice.");
  }

  private Optional<LifeModel> model() {
    return Stream.of(LifeModel.values())
        .filter(model -> model.code().equals(distribution))
        .findFirst();
  }

  private ModelParameters parameters(LifeModel model, InputChecks checks, String at) {
    if (model == LifeModel.MODES) {
      Map<String, ModelParameters.Part> given = requireNonNullElse(modes, Map.of());
      boolean usable = !given.isEmpty() && given.size() <= MOST_MODES;
      checks.that(
          usable, at + "modes", "Give from 1 to 30 modes by name, each with its shape and scale.");
      Map<String, ModelParameters.Part> read = new LinkedHashMap<>();
      (usable ? given : Map.of("", new ModelParameters.Part(1.0, 1.0)))
          .forEach(
              (name, part) -> read.put(name, checked(part, checks, at + "modes." + name + ".")));
      return new ModelParameters(null, null, null, null, null, null, read);
    }
    if (model == LifeModel.MIXTURE) {
      return new ModelParameters(
          checks.probability(at + "share", share),
          null,
          null,
          null,
          checked(first, checks, at + "first."),
          checked(second, checks, at + "second."),
          null);
    }
    ModelParameters.Part part = checked(new ModelParameters.Part(shape, scale), checks, at);
    boolean limited = model == LifeModel.LIMITED;
    return new ModelParameters(
        limited ? checks.between(at + "share", share, 1e-15, 1) : null,
        limited ? null : checks.notNegative(at + "delay", delay),
        part.shape(),
        part.scale(),
        null,
        null,
        null);
  }

  private static ModelParameters.Part checked(
      ModelParameters.@Nullable Part part, InputChecks checks, String at) {
    return new ModelParameters.Part(
        checks.between(at + "shape", part == null ? null : part.shape(), 0.02, 1e6),
        checks.positive(at + "scale", part == null ? null : part.scale()));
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
