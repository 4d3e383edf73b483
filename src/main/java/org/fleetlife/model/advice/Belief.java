package org.fleetlife.model.advice;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.model.life.repair.RepairLog;
import org.fleetlife.model.life.weigh.AgeTable;
import org.fleetlife.model.life.weigh.LawForm;
import org.fleetlife.model.life.weigh.Weighing;

/**
 * What a history makes plausible: the view of repairs with the most weight, and the laws under it.
 *
 * @param logged repairs as the log has them
 * @param ages the rows, with ages counted as those repairs imply
 * @param failuresPerStop above 1 where failures that came together had to be taken as one
 * @param burst the usage after a failure in which further ones were so taken; 0 for one reading
 */
public record Belief(
    Repairs logged,
    Repairs repairs,
    double repairsWeight,
    Ages ages,
    Weighing laws,
    double failuresPerStop,
    double burst) {
  /** With fewer failures there is no advice. */
  public static final int FEWEST_FAILURES = 5;

  private static final List<Double> AGES_KEPT = List.of(0.0, 0.1, 0.25, 0.5, 1.0);

  /** The prior weights of the log's own view, 0.96, against any one other's, 0.01. */
  private static final double LOG_TRUST = Math.log(0.96 / 0.01);

  private static final int FEW_DRAWS = 50;

  /** As a share of the mean usage between failures, so that most of the log still counts. */
  private static final double LONGEST_BURST = 0.2;

  private static final Set<LawForm> ALL = Set.of(LawForm.values());
  private static final Set<LawForm> SCREEN = Set.of(LawForm.WEIBULL, LawForm.LOGNORMAL);

  /** A view of repairs on the rows that all views share. */
  private record View(Repairs repairs, Ages ages, Weighing.Survey survey, double logPrior) {
    double logMass() {
      return logPrior + survey.logEvidence();
    }
  }

  public static Belief of(History history, long seed) {
    RepairLog log = history.log();
    Repairs logged = Repairs.logged(log.renewingShare());
    Ages all = log.asLogged();
    Ages shared = all.only(log::comparable);
    if (logged.mixed() || shared.failures() < FEWEST_FAILURES) {
      return new Belief(logged, logged, 1, all, weigh(history, all, seed), 1, 0);
    }
    Belief best = compare(history, logged, 0, seed);
    if (best.repairs.equals(logged)) {
      return shared.rows().count() == all.rows().count()
          ? best
          : new Belief(logged, logged, best.repairsWeight, all, weigh(history, all, seed), 1, 0);
    }
    long repeats = all.rows().filter(row -> log.failed(row) && log.repeats(row)).count();
    double repeated = 1 + (double) repeats / (double) (all.failures() - repeats);
    // Follow-up work soon after a failure makes any repair look like a renewal, and hides wear.
    double burst =
        best.repairs.ageKept() < logged.ageKept()
            ? Math.min(best.earlyAges(), LONGEST_BURST * best.laws.table().usagePerFailure())
            : 0;
    if (burst > 0 && log.beyond(burst, shared).failures() >= FEWEST_FAILURES) {
      Belief calm = compare(history, logged, burst, seed);
      if (calm.repairs.ageKept() > best.repairs.ageKept()) {
        AgeTable whole = table(history, log.keeping(calm.repairs.ageKept()));
        double stops =
            Advice.median(
                calm.laws.draws(FEW_DRAWS).stream().mapToDouble(whole::expectedFailures).toArray());
        return calm.scaled(Math.max(1, repeated * (double) shared.failures() / stops));
      }
    }
    return best.scaled(repeated);
  }

  /** Where it is known what a repair does, so that no other view is weighed. */
  @API(status = INTERNAL)
  public static Belief given(History history, Repairs repairs, long seed) {
    RepairLog log = history.log();
    Repairs logged = Repairs.logged(log.renewingShare());
    Ages ages = agesUnder(log, repairs);
    return new Belief(logged, repairs, 1, ages, weigh(history, ages, seed), 1, 0);
  }

  /** The rows that have an age under a view of repairs. */
  @API(status = INTERNAL)
  public static Ages agesUnder(RepairLog log, Repairs repairs) {
    if (repairs.mixed() || repairs.equals(Repairs.logged(log.renewingShare()))) {
      return log.asLogged();
    }
    return repairs.ageKept() == 1 ? log.sincePlanned() : log.keeping(repairs.ageKept());
  }

  /** The views on the same failures: those that come more than a burst's length after a repair. */
  private static Belief compare(History history, Repairs logged, double burst, long seed) {
    RepairLog log = history.log();
    Ages shared = log.beyond(burst, log.asLogged().only(log::comparable));
    List<View> views = new ArrayList<>(others(history, logged, burst));
    views.add(
        new View(logged, shared, new Weighing.Survey(table(history, shared), ALL), LOG_TRUST));
    double highest = views.stream().mapToDouble(View::logMass).max().orElseThrow();
    views.removeIf(view -> view.logMass() < highest - Weighing.HOPELESS);
    List<Weighing> weighed = views.stream().map(view -> new Weighing(view.survey(), seed)).toList();
    double[] logs =
        IntStream.range(0, views.size())
            .mapToDouble(i -> views.get(i).logPrior() + weighed.get(i).logEvidence())
            .toArray();
    int best =
        IntStream.range(0, logs.length)
            .reduce((one, other) -> logs[one] > logs[other] ? one : other)
            .orElseThrow();
    double weight = 1 / Arrays.stream(logs).map(each -> Math.exp(each - logs[best])).sum();
    return new Belief(
        logged,
        views.get(best).repairs(),
        weight,
        views.get(best).ages(),
        weighed.get(best),
        1,
        burst);
  }

  /** The other view that the plain laws favour, and the very opposite of the log's. */
  private static List<View> others(History history, Repairs logged, double burst) {
    Function<Double, Ages> ages = kept -> history.log().beyond(burst, history.log().keeping(kept));
    Map<Double, AgeTable> tables = new TreeMap<>();
    Map<Double, Double> screened = new TreeMap<>();
    for (double kept : AGES_KEPT) {
      if (kept != logged.ageKept()) {
        AgeTable table = table(history, ages.apply(kept));
        tables.put(kept, table);
        screened.put(kept, new Weighing.Survey(table, SCREEN).logEvidence());
      }
    }
    double favoured = Collections.max(screened.entrySet(), Map.Entry.comparingByValue()).getKey();
    return Stream.of(favoured, 1 - logged.ageKept())
        .distinct()
        .map(
            kept ->
                new View(
                    Repairs.keeping(kept),
                    ages.apply(kept),
                    new Weighing.Survey(requireNonNull(tables.get(kept)), ALL),
                    0))
        .toList();
  }

  /** The ages over which the risk is raised after a repair; 0 where it is not. */
  private double earlyAges() {
    RatePattern.Early early =
        RatePattern.of(laws.draws(FEW_DRAWS), 0, laws.table().pooled()).early();
    return early == null ? 0 : early.by();
  }

  private Belief scaled(double failures) {
    return new Belief(logged, repairs, repairsWeight, ages, laws, failures, burst);
  }

  private static Weighing weigh(History history, Ages ages, long seed) {
    return new Weighing(new Weighing.Survey(table(history, ages), ALL), seed);
  }

  private static AgeTable table(History history, Ages ages) {
    return AgeTable.of(ages, history.groups(), history.groupOfRow());
  }
}
