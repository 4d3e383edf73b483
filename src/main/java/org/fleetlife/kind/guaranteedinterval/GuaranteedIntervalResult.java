package org.fleetlife.kind.guaranteedinterval;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.renewal.Choice;
import org.fleetlife.kind.renewal.Goal;
import org.fleetlife.kind.renewal.Solution;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.model.maintenance.KnownLife;
import org.fleetlife.model.maintenance.TimeLaw;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a guaranteed-interval study. Each value is an upper bound over every life with this
 * mean and standard deviation.
 *
 * @param criterion the one that gives the recommendation, and that the uncertainty is of
 * @param downtime null unless a job has a duration
 * @param priceOfGuarantee only for a study made from a fit, like the uncertainty
 */
record GuaranteedIntervalResult(
    double mean,
    double standardDeviation,
    double coveredRepairTime,
    double coveredMaintenanceTime,
    Goal criterion,
    Choice cost,
    @Nullable Choice downtime,
    List<Condition> conditions,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Price priceOfGuarantee,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Uncertainty uncertainty,
    List<String> warnings)
    implements StudyResult {

  /**
   * What the guaranteed plan gives up, by the deciding criterion, if the fitted law is right.
   *
   * @param bestInterval under the fitted law; null where maintenance would not pay
   * @param value of the guaranteed plan under the fitted law
   * @param excess of that value over the best, as a share; null where the best is 0
   */
  record Price(
      @Nullable Double bestInterval, double bestValue, double value, @Nullable Double excess) {

    static Price of(TimeLaw fitted, Solution guaranteed) {
      KnownLife policy = new KnownLife(fitted, guaranteed.policy().criterion());
      double best = policy.optimum();
      double least = policy.value(best);
      double value = policy.value(guaranteed.interval());
      return new Price(
          Numbers.finiteOrNull(best), least, value, Numbers.finiteOrNull(value / least - 1));
    }
  }
}
