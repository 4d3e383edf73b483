package org.fleetlife.kind.maintenanceadvice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.kind.examination.Stretch;
import org.fleetlife.model.Require;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The fixed schedules that renew what advice is about.
 *
 * @param usagePerDay the mean of the units in use, which turns a schedule's days into usage; 0 if
 *     unknown
 */
record RenewingSchedules(List<FixedJob> jobs, double usagePerDay) {
  static RenewingSchedules of(List<FixedJob> all, RecordScope scope, List<Stretch> rows) {
    long subject = HistoryFindings.subject(scope);
    RenewingSchedules found =
        new RenewingSchedules(
            all.stream()
                .filter(
                    job ->
                        job.renews()
                            && job.type().id() == scope.type().id()
                            && (job.component() == null
                                    ? LoggedEvent.WHOLE_UNIT
                                    : job.component().id())
                                == subject)
                .toList(),
            1);
    if (found.jobs.isEmpty() || !scope.usageUnit().metered()) {
      return found;
    }
    double perDay =
        rows.stream()
            .flatMap(row -> Stream.ofNullable(row.owner().usagePerYear()))
            .mapToDouble(yearly -> yearly / 365.25)
            .average()
            .orElse(0);
    found.jobs.forEach(
        job ->
            Require.that(
                !job.mandatory() || Double.isFinite(job.usageBetween(perDay)),
                "records",
                "The mandatory schedule "
                    + Texts.quoted(job.name())
                    + " counts days, and the usage per day is not known, so advice could lengthen"
                    + " it unawares. Log present meter readings first."));
    return new RenewingSchedules(found.jobs, perDay);
  }

  /** Of those chosen, the one that comes round soonest. */
  MaintenanceAdviceInput.@Nullable Scheduled shortest(Predicate<FixedJob> chosen) {
    return jobs.stream()
        .filter(chosen)
        .filter(job -> Double.isFinite(job.usageBetween(usagePerDay)))
        .map(job -> new MaintenanceAdviceInput.Scheduled(job.name(), usage(job)))
        .min(Comparator.comparingDouble(MaintenanceAdviceInput.Scheduled::interval))
        .orElse(null);
  }

  List<String> warnings() {
    return jobs.stream()
        .filter(job -> Double.isInfinite(job.usageBetween(usagePerDay)))
        .map(
            job ->
                "The fixed schedule "
                    + Texts.quoted(job.name())
                    + " counts days, and the usage per day is not known, so it is not taken as"
                    + " today's practice.")
        .toList();
  }

  /**
   * Usage that is worked out from days is an estimate, so it keeps three digits and is never
   * rounded up.
   */
  private double usage(FixedJob job) {
    double usage = job.usageBetween(usagePerDay);
    return usagePerDay == 1 || Objects.equals(job.everyUsage(), usage)
        ? usage
        : BigDecimal.valueOf(usage).round(new MathContext(3, RoundingMode.FLOOR)).doubleValue();
  }
}
