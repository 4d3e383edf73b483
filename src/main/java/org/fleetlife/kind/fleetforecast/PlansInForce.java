package org.fleetlife.kind.fleetforecast;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.UnitLog;
import org.jspecify.annotations.Nullable;

/** The planned renewals that the due list holds. */
public interface PlansInForce {
  /**
   * One limit of a job that renews a unit.
   *
   * @param job the plan or the fixed schedule, in words
   * @param inDays whether its figures are days, and not usage
   * @param left until the job is due; null where the records do not say
   * @param failureRestarts whether a failure that renews what is forecast starts the count again
   */
  record Limit(
      String job,
      boolean inDays,
      double interval,
      @Nullable Double left,
      boolean failureRestarts) {}

  /**
   * For each of these units by its serial, the limits of all that renews the scope's subject, as
   * they stand on a day.
   */
  Map<String, List<Limit>> of(RecordScope scope, List<UnitLog> units, LocalDate day);
}
