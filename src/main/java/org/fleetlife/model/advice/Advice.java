package org.fleetlife.model.advice;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.model.life.repair.Practice;
import org.fleetlife.model.life.weigh.Draw;
import org.fleetlife.model.maintenance.Range;
import org.jspecify.annotations.Nullable;

/**
 * The plans that cost least on average over all that a history makes plausible, and their worth.
 */
public final class Advice {
  private static final int DRAWS = 400;

  /** Groups get plans of their own only where laws that tell them apart have this weight. */
  private static final double APART = 0.9;

  private static final double LEVEL = 0.9;

  /** A stated interval caps the ages seen unless some lie this many times beyond it. */
  private static final double BEYOND_PRACTICE = 2;

  private final History history;
  private final Terms terms;
  private final Belief belief;
  private final List<Draw> draws;
  private final List<Choice> choices;
  private final boolean apart;

  /**
   * What the depot says, beside its records.
   *
   * @param presentInterval null to take it from the rows; infinite where nothing is planned
   * @param neverLengthen whether today's planned work must be neither lengthened nor stopped
   */
  public record Terms(
      Costs costs, double tolerance, @Nullable Double presentInterval, boolean neverLengthen) {}

  /** The history must hold at least {@link Belief#FEWEST_FAILURES} failures. */
  public Advice(History history, Terms terms, long seed) {
    this.history = history;
    this.terms = terms;
    belief = Belief.of(history, seed);
    draws = belief.laws().draws(DRAWS);
    apart = belief.laws().weightByGroup() > APART;
    List<Integer> all = IntStream.range(0, history.groups()).boxed().toList();
    double greatest = advisedAges().greatest();
    double shortest = Math.min(greatest / 200, belief.laws().table().failureAge(0.5) / 20);
    double stated = requireNonNullElse(terms.presentInterval(), 0.0);
    double longest =
        Math.max(
            Math.max(Prospects.HORIZON * greatest, presentAges().greatest()),
            Double.isFinite(stated) ? stated : 0);
    Cycles cycles =
        new Cycles(belief.repairs(), draws, history.groups(), new Range(shortest / 2, longest));
    double[] shares = history.shares();
    choices =
        (apart ? all.stream().map(List::of) : Stream.of(all))
            .map(groups -> choose(groups, cycles, shares, shortest))
            .toList();
  }

  public Belief belief() {
    return belief;
  }

  public List<Draw> draws() {
    return draws;
  }

  /** One for all the groups, or one for each. */
  public List<Choice> choices() {
    return choices;
  }

  public boolean apart() {
    return apart;
  }

  /** Today's practice over the whole fleet. */
  public Policy present() {
    return apart
        ? Policy.of(presentAction(), practice(row -> true).interval())
        : choices.get(0).present();
  }

  /** Per unit of usage, by the middle draw. */
  public double costRate() {
    return median(fleet(Choice::advisedCosts));
  }

  public double presentCostRate() {
    return median(presentCosts());
  }

  /**
   * Per unit of usage. It is never below 0, as it would be for a fleet too young to need the plan.
   */
  public double saving() {
    return Math.max(0, presentCostRate() - costRate());
  }

  /** Its 90% bounds. */
  public Range savingBounds() {
    double[] today = presentCosts();
    double[] advised = fleet(Choice::advisedCosts);
    Range middle =
        Range.middle(
            IntStream.range(0, today.length)
                .mapToDouble(draw -> Math.max(0, today[draw] - advised[draw]))
                .toArray(),
            LEVEL);
    return new Range(Math.min(middle.low(), saving()), Math.max(middle.high(), saving()));
  }

  /** Against the best plan allowed, and allowing that repairs may do something else. */
  public double chanceWithinTolerance() {
    double[] paid = fleet(choice -> choice.prospects().costs(choice.policy()));
    double[] least = fleet(Choice::least);
    long near =
        IntStream.range(0, paid.length)
            .filter(draw -> paid[draw] <= (1 + terms.tolerance()) * least[draw])
            .count();
    return belief.repairsWeight() * (double) near / paid.length;
  }

  /** Until the first unit in use reaches its interval: 0 if one has, and NaN if that is unknown. */
  public double yearsUntilDue() {
    boolean byAge = belief.repairs().action() == Policy.Action.RENEW_AT_AGE;
    return choices.stream()
        .filter(choice -> choice.policy().planned())
        .flatMapToDouble(
            choice ->
                working(choice.groups()).stream()
                    .filter(unit -> unit.usagePerYear() > 0)
                    .mapToDouble(
                        unit ->
                            Math.max(
                                    0,
                                    choice.policy().interval()
                                        - (byAge ? unit.age() : unit.sincePlanned()))
                                / unit.usagePerYear()))
        .min()
        .orElse(Double.NaN);
  }

  public static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  private Choice choose(List<Integer> groups, Cycles cycles, double[] shares, double shortest) {
    IntPredicate rows =
        groups.size() > 1
            ? row -> true
            : row -> history.groupOfRow().applyAsInt(row) == groups.get(0);
    double own = advisedAges().only(rows).greatest();
    Costs costs =
        new Costs(terms.costs().failure() * belief.failuresPerStop(), terms.costs().planned());
    Prospects prospects =
        new Prospects(
            cycles,
            costs,
            groups,
            shares,
            own > 0 ? own : advisedAges().greatest(),
            working(groups));
    Practice practice = practice(rows);
    if (apart && !practice.planned()) {
      // A site whose lives all end before the fleet's interval shows no practice, yet follows it.
      Practice fleet = practice(row -> true);
      practice = presentAges().only(rows).greatest() < fleet.interval() ? fleet : practice;
    }
    Limit limit = practice.capsAges() ? Limit.STEP : Limit.NONE;
    return new Choice(
        groups,
        prospects,
        belief.repairs().action(),
        Policy.of(presentAction(), practice.interval()),
        terms.neverLengthen() && practice.planned() ? Limit.FIXED : limit,
        shortest,
        terms.tolerance());
  }

  private Practice practice(IntPredicate rows) {
    Ages ages = presentAges().only(rows);
    Practice seen = Practice.of(ages);
    Double stated = terms.presentInterval();
    if (stated != null) {
      return new Practice(
          stated,
          seen.capsAges()
              || (Double.isFinite(stated) && ages.greatest() < BEYOND_PRACTICE * stated));
    }
    // Work that must not be stopped counts as the practice even where most lives see none.
    double[] renewals =
        terms.neverLengthen() && !seen.planned()
            ? ages.rows().filter(history.log()::planned).mapToDouble(ages.time()).toArray()
            : new double[0];
    return renewals.length > 0 ? new Practice(median(renewals), false) : seen;
  }

  /** Today's count starts again at a failure only if the log calls that a renewal, and rightly. */
  private Policy.Action presentAction() {
    return belief.logged().action() == belief.repairs().action()
        ? belief.repairs().action()
        : Policy.Action.OVERHAUL_EVERY;
  }

  private Ages presentAges() {
    return presentAction() == Policy.Action.RENEW_AT_AGE || belief.logged().ageKept() == 1
        ? history.log().asLogged()
        : history.log().sincePlanned();
  }

  private Ages advisedAges() {
    return belief.repairs().action() == Policy.Action.RENEW_AT_AGE ? belief.ages() : presentAges();
  }

  private List<History.Working> working(List<Integer> groups) {
    return history.working().stream().filter(unit -> groups.contains(unit.group())).toList();
  }

  private double[] presentCosts() {
    return fleet(choice -> choice.prospects().costsToday(choice.present()));
  }

  private double[] fleet(Function<Choice, double[]> costs) {
    double[] sum = new double[draws.size()];
    for (Choice choice : choices) {
      double[] own = costs.apply(choice);
      double share = choice.prospects().share();
      Arrays.setAll(sum, draw -> sum[draw] + share * own[draw]);
    }
    return sum;
  }
}
