package org.fleetlife.kind.maintenanceinterval;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.renewal.Choice;
import org.fleetlife.kind.renewal.Goal;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a maintenance study.
 *
 * @param criterion the one that gives the recommendation, and that the uncertainty is of
 * @param downtime null unless a job has a duration
 * @param uncertainty only for a study made from a fit
 * @param discountRate per unit of age, only where costs are discounted
 */
record MaintenanceIntervalResult(
    double coveredRepairTime,
    double coveredMaintenanceTime,
    Goal criterion,
    Choice cost,
    @Nullable Choice downtime,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Uncertainty uncertainty,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double discountRate,
    List<String> warnings)
    implements StudyResult {}
