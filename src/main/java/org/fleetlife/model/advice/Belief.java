package org.fleetlife.model.advice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 * @param failuresPerStop above 1 where failures at one reading had to be taken as one
 */
public record Belief(
    Repairs logged,
    Repairs repairs,
    double repairsWeight,
    Ages ages,
    Weighing laws,
    double failuresPerStop) {
  /** With fewer failures there is no advice. */
  public static final int FEWEST_FAILURES = 5;

  private static final List<Double> AGES_KEPT = List.of(0.0, 0.1, 0.25, 0.5, 1.0);

  /** The prior weights of the log's own view, 0.96, against any one other's, 0.01. */
  private static final double LOG_TRUST = Math.log(0.96 / 0.01);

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
      return new Belief(
          logged,
          logged,
          1,
          all,
          new Weighing(new Weighing.Survey(table(history, all), ALL), seed),
          1);
    }
    List<View> views = new ArrayList<>(others(history, logged));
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
    View view = views.get(best);
    if (view.repairs().equals(logged)) {
      boolean whole = shared.rows().count() == all.rows().count();
      return new Belief(
          logged,
          logged,
          weight,
          all,
          whole
              ? weighed.get(best)
              : new Weighing(new Weighing.Survey(table(history, all), ALL), seed),
          1);
    }
    long repeats = all.rows().filter(row -> log.failed(row) && log.repeats(row)).count();
    return new Belief(
        logged,
        view.repairs(),
        weight,
        view.ages(),
        weighed.get(best),
        1 + (double) repeats / (double) (all.failures() - repeats));
  }

  /** The other view that the plain laws favour, and the very opposite of the log's. */
  private static List<View> others(History history, Repairs logged) {
    Map<Double, AgeTable> tables = new TreeMap<>();
    Map<Double, Double> screened = new TreeMap<>();
    for (double kept : AGES_KEPT) {
      if (kept != logged.ageKept()) {
        AgeTable table = table(history, history.log().keeping(kept));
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
                    history.log().keeping(kept),
                    new Weighing.Survey(requireNonNull(tables.get(kept)), ALL),
                    0))
        .toList();
  }

  private static AgeTable table(History history, Ages ages) {
    return AgeTable.of(ages, history.groups(), history.groupOfRow());
  }
}
