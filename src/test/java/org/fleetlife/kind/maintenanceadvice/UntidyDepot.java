package org.fleetlife.kind.maintenanceadvice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.examination.Silence;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;

/**
 * A seeded depot with ordinary habits, and the log that it keeps. A part runs 4 hours a day, and
 * its life is a Weibull with shape 3. A failure costs 5, and a planned renewal 1.
 */
final class UntidyDepot {
  private static final LocalDate DAY_0 = LocalDate.of(2015, 1, 1);
  private static final double SPAN = 9000;

  double scale = 3500;
  double interval = Double.POSITIVE_INFINITY;

  /**
   * The share of planned renewals that nobody writes down, and that which is booked as failures.
   */
  double lost;

  double misbooked;

  /** The share of parts that fitters renew up to 500 hours before they would fail. */
  double caught;

  /** Parts fitted after half the log last so many times as long. */
  double newParts = 1;

  /** Nothing is written down between these two readings. */
  double gapFrom;

  double gapTo;

  private record Life(double length, boolean failed) {}

  /** The true cost an hour with today's habits under this age limit, by living it. */
  double cost(double limit) {
    Random random = new Random(1);
    double spent = 0;
    double hours = 0;
    for (int i = 0; i < 40_000; i++) {
      Life life = live(random, scale * newParts, limit);
      spent += life.failed ? 5 : 1;
      hours += life.length;
    }
    return spent / hours;
  }

  MaintenanceAdviceResult advise(long seed, Boolean onCondition) {
    return outcome(seed, onCondition).result();
  }

  Outcome<MaintenanceAdviceResult> outcome(long seed, Boolean onCondition) {
    List<Silence> silences =
        gapTo == 0 ? List.of() : List.of(new Silence(day(gapFrom), day(gapTo), 2));
    MaintenanceAdviceInput.Recorded recorded =
        new MaintenanceAdviceInput.Recorded(
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            new MaintenanceAdviceInput.LogFacts(silences, false, false, null, 0));
    return new MaintenanceAdviceKind()
        .run(
            new MaintenanceAdviceInput(
                rows(seed),
                5.0,
                1.0,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                recorded,
                null,
                onCondition,
                null),
            StudyContext.standalone(UsageUnit.HOURS));
  }

  List<AdviceRow> rows(long seed) {
    Random random = new Random(seed);
    List<AdviceRow> rows = new ArrayList<>();
    for (int unit = 0; unit < 100; unit++) {
      double written = 2000 * random.nextDouble();
      for (double now = written; now < SPAN; ) {
        Life life =
            live(
                random,
                now > SPAN / 2 ? scale * newParts : scale,
                interval * (0.95 + 0.1 * random.nextDouble()));
        now = Math.min(SPAN, now + life.length);
        boolean open = now == SPAN;
        if (!open
            && ((now > gapFrom + 4 && now < gapTo)
                || (!life.failed && random.nextDouble() < lost))) {
          continue;
        }
        boolean failed = !open && (life.failed || random.nextDouble() < misbooked);
        rows.add(
            new AdviceRow(
                "U" + unit,
                0.0,
                now - written,
                failed ? Observation.Status.FAILED : Observation.Status.SUSPENDED,
                null,
                !open,
                null,
                open ? 4 * 365.25 : null,
                day(written),
                day(now),
                null,
                null,
                null,
                null));
        written = now;
      }
    }
    return rows;
  }

  private Life live(Random random, double typical, double limit) {
    double life = typical * Math.cbrt(random.nextExponential());
    boolean seen = random.nextDouble() < caught;
    double end = life - (seen ? random.nextDouble() * Math.min(500, life) : 0);
    return new Life(Math.min(end, limit), !seen && end < limit);
  }

  private static LocalDate day(double hours) {
    return DAY_0.plusDays((long) (hours / 4));
  }
}
