package org.fleetlife.kind.runinfit;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * A fitted settling rate, per hour.
 *
 * @param decay null where the best fit is a constant rate
 * @param rateFalls whether the fall is more than chance explains
 * @param pValue of the simulated test against a constant rate
 * @param failures those fitted, which excludes those dead on arrival
 * @param hours run by all units together
 */
public record RunInFitResult(
    double initialRate,
    double steadyRate,
    @Nullable Double decay,
    double logLikelihood,
    RateBounds bounds,
    double confidence,
    boolean rateFalls,
    @JsonProperty("pValue") double pValue,
    long failures,
    long deadOnArrival,
    double hours,
    List<String> warnings)
    implements StudyResult {

  /** Each parameter's low and high bound; null for one that has no limit. */
  public record RateBounds(
      List<@Nullable Double> initialRate,
      List<@Nullable Double> steadyRate,
      List<@Nullable Double> decay) {}

  SettlingRate rate() {
    return decay == null
        ? SettlingRate.constant(steadyRate)
        : new SettlingRate(steadyRate, initialRate - steadyRate, decay);
  }
}
