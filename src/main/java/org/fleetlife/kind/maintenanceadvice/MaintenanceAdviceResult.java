package org.fleetlife.kind.maintenanceadvice;

import java.util.List;
import org.fleetlife.study.StudyResult;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * The result of maintenance advice. Where there is none, {@code plans} is empty, {@code missing}
 * says why, and the figures are null.
 *
 * @param costRate per unit of usage, under the plans
 * @param ageKept the share of the age that a repair leaves: 0 renews, and 1 is minimal
 * @param laws the heaviest first
 * @param savingPerYear against the present practice; null where the usage of a year is not known
 * @param savingBounds at 90%
 * @param reasons why the advice is what it is
 */
public record MaintenanceAdviceResult(
    List<SitePlan> plans,
    @Nullable Double costRate,
    @Nullable Double chanceWithinTolerance,
    @Nullable Double ageKept,
    List<WeighedLaw> laws,
    @Nullable PresentPractice present,
    @Nullable Double savingPerYear,
    @Nullable List<@Nullable Double> savingBounds,
    @Nullable Double usagePerYear,
    long failures,
    @Nullable Missing missing,
    List<String> reasons,
    List<String> warnings)
    implements StudyResult {

  /** What keeps the records from giving advice. */
  public enum Missing implements Coded {
    FAILURES,
    START_OF_LOG
  }

  /**
   * What to do at one site.
   *
   * @param site null for all sites or, beside other plans, for the units that have no site
   * @param action renew-at-age, overhaul-every or run-to-failure
   * @param interval null for running to failure; so too the window
   * @param window the intervals within the tolerance; its upper end is null where it has none
   * @param change against today's practice there: none, start, shorten, lengthen, recount or stop
   */
  public record SitePlan(
      @Nullable String site,
      String action,
      @Nullable Double interval,
      @Nullable List<@Nullable Double> window,
      String change) {}

  /** A form of law, with its share of the weight. */
  public record WeighedLaw(String name, double weight) {}

  /** What is done today, and what it costs per unit of usage. */
  public record PresentPractice(String action, @Nullable Double interval, double costRate) {}

  static MaintenanceAdviceResult none(long failures, Missing missing) {
    return new MaintenanceAdviceResult(
        List.of(), null, null, null, List.of(), null, null, null, null, failures, missing,
        List.of(), List.of());
  }
}
