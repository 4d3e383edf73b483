package org.fleetlife.model.advice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.model.life.weigh.AgeTable;
import org.fleetlife.model.life.weigh.Draw;
import org.fleetlife.model.maintenance.Range;
import org.jspecify.annotations.Nullable;

/**
 * The plans that cost least on average over all that a history makes plausible, and their worth.
 */
public final class Advice {
  static final int DRAWS = 400;

  /** Groups get plans of their own only where laws that tell them apart have this weight. */
  private static final double APART = 0.9;

  private static final double LEVEL = 0.9;

  private final History history;
  private final Terms terms;
  private final Belief belief;
  private final List<Draw> draws;
  private final List<Choice> choices;
  private final boolean apart;
  private final Routines routines;
  private final double[] shares;
  private @Nullable RatePattern pattern;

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
    this(
        history,
        Belief.of(history, seed),
        new Routines(
            history,
            row -> true,
            row -> true,
            row -> 0,
            new Routines.Terms(terms.presentInterval(), false, terms.neverLengthen())),
        terms,
        Collections.nCopies(DRAWS, terms.costs()),
        false);
  }

  /**
   * For a history that has been examined.
   *
   * @param costs one for each draw
   * @param frozen whether today's planned work must stay as it is
   */
  @API(status = INTERNAL)
  public Advice(
      History history,
      Belief belief,
      Routines routines,
      Terms terms,
      List<Costs> costs,
      boolean frozen) {
    this.history = history;
    this.terms = terms;
    this.belief = belief;
    this.routines = routines;
    draws = belief.laws().draws(DRAWS);
    apart = livesDiffer() || routines.differ();
    shares = history.shares();
    List<Integer> all = IntStream.range(0, history.groups()).boxed().toList();
    double greatest = advisedAges().greatest();
    double shortest = Math.min(greatest / 200, belief.laws().table().failureAge(0.5) / 20);
    List<Routine> planned = all.stream().map(routines::of).filter(Routine::planned).toList();
    double longest =
        planned.stream()
            .mapToDouble(routine -> routine.step(belief.repairs()))
            .reduce(Prospects.HORIZON * greatest, Math::max);
    Cycles cycles =
        new Cycles(belief.repairs(), draws, history.groups(), new Range(shortest / 2, longest));
    List<Costs> perStop =
        costs.stream()
            .map(each -> new Costs(each.failure() * belief.failuresPerStop(), each.planned()))
            .toList();
    Policy.Action action = action(planned);
    choices =
        (apart ? all.stream().map(List::of) : Stream.of(all))
            .map(
                groups ->
                    choose(groups, prospects(groups, cycles, perStop), action, shortest, frozen))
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

  /** Whether lives differ between the groups, and not just today's planned work. */
  @API(status = INTERNAL)
  public boolean livesDiffer() {
    return belief.laws().weightByGroup() > APART;
  }

  /**
   * The shape of the failure rate: of the fleet or, where lives differ, of its group with most
   * failures.
   */
  @API(status = INTERNAL)
  public RatePattern pattern() {
    if (pattern == null) {
      AgeTable table = belief.laws().table();
      pattern =
          livesDiffer()
              ? RatePattern.of(draws, mostFailing(), table)
              : RatePattern.of(pooledDraws(), 0, table.pooled());
    }
    return pattern;
  }

  /** The group with the most failures. */
  @API(status = INTERNAL)
  public int mostFailing() {
    AgeTable table = belief.laws().table();
    return IntStream.range(0, table.groups())
        .boxed()
        .max(
            Comparator.comparingDouble(
                group ->
                    IntStream.range(0, table.bands())
                        .mapToDouble(band -> table.failures(group, band))
                        .sum()))
        .orElseThrow();
  }

  /** The draws for the fleet as one group: each has the mean of its groups' factors, by usage. */
  @API(status = INTERNAL)
  public List<Draw> pooledDraws() {
    return draws.stream()
        .map(
            draw -> {
              double factor =
                  Math.exp(
                      IntStream.range(0, shares.length)
                          .mapToDouble(
                              group -> shares[group] * Math.log(draw.factor().applyAsDouble(group)))
                          .sum());
              return new Draw(draw.law(), group -> factor);
            })
        .toList();
  }

  /** Today's practice over the whole fleet, or else where most of its usage is. */
  public Policy present() {
    return routines.fleet().planned()
        ? routines.fleet().policy(belief.repairs())
        : Collections.max(choices, Comparator.comparingDouble(choice -> choice.prospects().share()))
            .present();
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
    return savingBounds(presentCosts(), fleet(Choice::advisedCosts));
  }

  /** From both costs, draw by draw. The bounds hold the difference of their medians. */
  @API(status = INTERNAL)
  public static Range savingBounds(double[] today, double[] advised) {
    double saving = Math.max(0, median(today) - median(advised));
    Range middle =
        Range.middle(
            IntStream.range(0, today.length)
                .mapToDouble(draw -> Math.max(0, today[draw] - advised[draw]))
                .toArray(),
            LEVEL);
    return new Range(Math.min(middle.low(), saving), Math.max(middle.high(), saving));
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

  /**
   * To count from every failure in place of every job takes much of the planned work away. So that
   * needs proof of wear, and is never advised for work that must not be lengthened.
   */
  private Policy.Action action(List<Routine> planned) {
    Policy.Action suited = belief.repairs().action();
    if (planned.stream().allMatch(routine -> routine.policy(belief.repairs()).action() == suited)) {
      return suited;
    }
    RatePattern.Wear wear = pattern().wear();
    return wear != null && wear.proven() && !terms.neverLengthen()
        ? suited
        : Policy.Action.OVERHAUL_EVERY;
  }

  private Prospects prospects(List<Integer> groups, Cycles cycles, List<Costs> costs) {
    // A unit that has only just come to a site has shown nothing of its age there.
    Ages ages = advisedAges();
    double own =
        ages.only(row -> groups.size() > 1 || history.groupOfRow().applyAsInt(row) == groups.get(0))
            .only(row -> ages.time().applyAsDouble(row) > ages.entry().applyAsDouble(row))
            .greatest();
    return new Prospects(
        cycles, costs, groups, shares, own > 0 ? own : advisedAges().greatest(), working(groups));
  }

  private Choice choose(
      List<Integer> groups,
      Prospects prospects,
      Policy.Action action,
      double shortest,
      boolean frozen) {
    Routine routine = routines.of(groups.get(0));
    Limit held = terms.neverLengthen() ? Limit.FIXED : Limit.STEP;
    return new Choice(
        groups,
        prospects,
        action,
        routine.policy(belief.repairs()),
        new Choice.Leeway(
            routine.planned() ? held : Limit.NONE,
            routine.step(belief.repairs()),
            shortest,
            terms.tolerance(),
            frozen && routine.planned()));
  }

  private Ages advisedAges() {
    return belief.repairs().action() == Policy.Action.RENEW_AT_AGE
        ? belief.ages()
        : history.log().sincePlanned();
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
