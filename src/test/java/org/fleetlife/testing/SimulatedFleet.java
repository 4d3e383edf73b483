package org.fleetlife.testing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * A seeded fleet whose truth is known. It draws each gap by bisection on the law's H alone, and so
 * shares no formula with the product.
 *
 * @param sites each site's cumulative hazard
 * @param kept the share of the usage since the last planned renewal that a repair truly keeps
 * @param marked whether the log marks failures as renewing, and today's count restarts at them
 * @param practice today's interval; infinite for none
 */
public record SimulatedFleet(
    Map<String, DoubleUnaryOperator> sites, double kept, boolean marked, double practice) {
  public static final double NONE = Double.POSITIVE_INFINITY;

  /** A failure, a planned renewal or the last reading. */
  public record Entry(int unit, String site, double meter, String kind) {}

  public static DoubleUnaryOperator weibull(double shape, double scale) {
    return age -> Math.pow(age / scale, shape);
  }

  public static SimulatedFleet of(
      DoubleUnaryOperator hazard, double kept, boolean marked, double practice) {
    return new SimulatedFleet(Map.of("Depot", hazard), kept, marked, practice);
  }

  public List<Entry> log(int units, double span, long seed) {
    Random random = new Random(seed);
    List<String> names = sites.keySet().stream().sorted().toList();
    List<Entry> log = new ArrayList<>();
    for (int unit = 0; unit < units; unit++) {
      String site = names.get(unit % names.size());
      double end = span * (0.5 + random.nextDouble() / 2);
      double meter = 0;
      double renewal = 0;
      double due = practice;
      while (meter < end) {
        double failure = meter + gap(sites.get(site), kept * (meter - renewal), random);
        meter = Math.min(end, Math.min(failure, due));
        log.add(
            new Entry(
                unit,
                site,
                Math.rint(meter * 100) / 100,
                meter == end ? "reading" : meter == failure ? "failure" : "overhaul"));
        renewal = meter == due ? meter : renewal;
        due = meter == due || marked ? meter + practice : due;
      }
    }
    return log;
  }

  /** The true cost per hour of a plan at one site, in planned renewals, by following it. */
  public double cost(String site, double interval, boolean restartsAtFailure, double failureCost) {
    List<Entry> log =
        new SimulatedFleet(Map.of(site, sites.get(site)), kept, restartsAtFailure, interval)
            .log(1, 6e6, 99);
    return log.stream().mapToDouble(entry -> entry.kind().equals("failure") ? failureCost : 1).sum()
        / log.get(log.size() - 1).meter();
  }

  /** Imports it under a new type's name. A unit runs 4 hours a day; an overhaul costs 1,000. */
  public String importAs(Api api, int units, double span, double failureCost) {
    String type = Api.unique("Simulated");
    List<Entry> log = log(units, span, 1);
    api.post("/imports/units", unitsFile(type, log)).expect(200);
    api.post("/imports/events", eventsFile(type, log, failureCost)).expect(200);
    return type;
  }

  public static String unitsFile(String type, List<Entry> log) {
    return log.stream()
        .map(entry -> "%s/%d,%s,%s,2020-01-01".formatted(type, entry.unit(), type, entry.site()))
        .distinct()
        .collect(Collectors.joining("\n", "serial,type,site,in_service\n", ""));
  }

  public String eventsFile(String type, List<Entry> log, double failureCost) {
    return log.stream()
        .map(
            entry ->
                "%s/%d,%s,%s,%s,%s"
                    .formatted(
                        type,
                        entry.unit(),
                        LocalDate.of(2020, 1, 2).plusDays((long) (entry.meter() / 4)),
                        entry.meter(),
                        entry.kind(),
                        switch (entry.kind()) {
                          case "failure" -> (marked ? "renewed," : ",") + Math.round(failureCost);
                          case "overhaul" -> ",1000";
                          default -> ",";
                        }))
        .collect(Collectors.joining("\n", "serial,date,meter,event,restoration,cost\n", ""));
  }

  private static double gap(DoubleUnaryOperator hazard, double age, Random random) {
    double target = hazard.applyAsDouble(age) + random.nextExponential();
    double low = 0.01;
    double high = 1e6;
    for (int i = 0; i < 22; i++) {
      double middle = Math.sqrt(low * high);
      if (hazard.applyAsDouble(age + middle) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
