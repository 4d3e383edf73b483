package org.fleetlife.kind.lifefit;

import java.util.List;
import java.util.Map;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a life fit. A fixed shape with no failures gives only {@code weibayes}: the
 * parameters then hold the shape alone, and the estimates are null.
 *
 * @param bounds two-sided, of each parameter and of {@code mean} and {@code b10}; null for a side
 *     with no limit
 * @param boundsMethod profile-likelihood, wald or weibayes
 * @param b10 the age by which a tenth have failed
 * @param failures those in the fit, so without the dead on arrival
 * @param minimalRepair whether units went on after a failure at the age that they had
 * @param biasReducedShape for a Weibull from fewer than 20 failures
 * @param comparison every family, the best first
 * @param fitCheck null only in a study saved by the first version of the method
 */
public record LifeFitResult(
    String distribution,
    Map<String, Double> parameters,
    Map<String, List<@Nullable Double>> bounds,
    double confidence,
    String boundsMethod,
    @Nullable Double logLikelihood,
    @Nullable Double mean,
    @Nullable Double standardDeviation,
    @Nullable Double b10,
    long failures,
    long suspensions,
    long deadOnArrival,
    long units,
    boolean minimalRepair,
    @Nullable Double biasReducedShape,
    @Nullable LowerBounds weibayes,
    List<Candidate> comparison,
    List<String> warnings,
    @Nullable FitCheck fitCheck)
    implements StudyResult {

  /** A result with no check, as the first version of the method gave it. */
  public LifeFitResult(
      String distribution,
      Map<String, Double> parameters,
      Map<String, List<@Nullable Double>> bounds,
      double confidence,
      String boundsMethod,
      @Nullable Double logLikelihood,
      @Nullable Double mean,
      @Nullable Double standardDeviation,
      @Nullable Double b10,
      long failures,
      long suspensions,
      long deadOnArrival,
      long units,
      boolean minimalRepair,
      @Nullable Double biasReducedShape,
      @Nullable LowerBounds weibayes,
      List<Candidate> comparison,
      List<String> warnings) {
    this(
        distribution,
        parameters,
        bounds,
        confidence,
        boundsMethod,
        logLikelihood,
        mean,
        standardDeviation,
        b10,
        failures,
        suspensions,
        deadOnArrival,
        units,
        minimalRepair,
        biasReducedShape,
        weibayes,
        comparison,
        warnings,
        null);
  }

  /** One-sided lower bounds at the study's confidence, for a fixed shape. */
  public record LowerBounds(double scale, @Nullable Double mean, @Nullable Double b10) {}

  /** One family's fit to the same data. With no estimate it has no parameters. */
  public record Candidate(
      String distribution,
      Map<String, Double> parameters,
      @Nullable Double logLikelihood,
      @Nullable Double aicc,
      @Nullable Double mean,
      @Nullable Double b10) {}
}
