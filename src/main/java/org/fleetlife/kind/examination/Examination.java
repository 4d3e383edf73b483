package org.fleetlife.kind.examination;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.advice.AgeLimit;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.advice.Costs;
import org.fleetlife.model.advice.History;
import org.fleetlife.model.advice.Repairs;
import org.fleetlife.model.advice.Routines;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A log under examination. Each sign looks at it in turn and mends its rows; what is then weighed
 * is what they have left. It needs no database, so that a study's frozen rows are enough to repeat
 * it.
 */
@API(status = INTERNAL)
public final class Examination {
  private static final List<Sign> OF_THE_WATCH = List.of(new OneJob(), new Gap());
  private static final List<Sign> OF_THE_LIVES =
      List.of(
          new FoundLate(),
          new Habit(),
          new LostRenewals(),
          new BookedAsFailure(),
          new NewParts(),
          new Positions());
  private static final List<Sign> OF_THE_ADVICE =
      List.of(new UnevenLogging(), new RisingCosts(), new Books());

  private final Brief brief;
  private final Fleet fleet;
  private final List<Caution> cautions = new ArrayList<>();
  private final List<Stretch> watched;
  private final long plannedJobs;
  private final UnknownAges unknownAges = new UnknownAges();
  private final SetJobs setJobs;
  private Weighing weighing;
  private @Nullable Prices prices;
  private boolean frozen;
  private @Nullable Routines routines;
  private @Nullable Advice advice;
  private @Nullable LastYear lastYear;

  /**
   * What an examination is told beside the rows.
   *
   * @param component whether the rows are of a component, not of the whole unit
   * @param presentInterval as stated or scheduled; infinite for none, and null to ask the rows
   * @param neverLengthen whether planned work must not be lengthened
   * @param weighs whether laws are weighed; if not, signs that need them make do without
   */
  public record Brief(
      Answers answers,
      List<Silence> silences,
      boolean component,
      @Nullable Double presentInterval,
      boolean neverLengthen,
      UsageUnit unit,
      long seed,
      boolean weighs) {}

  /** Examines the rows, which come unit by unit. Without prices there is no advice. */
  public Examination(List<Stretch> given, Brief brief, @Nullable Prices prices) {
    this.brief = brief;
    this.prices = prices;
    fleet = new Fleet(given);
    weighing = new Weighing(fleet, given, renewsSets(), null, brief.seed());
    lookFor(OF_THE_WATCH);
    watched = rows();
    plannedJobs = watched.stream().filter(Stretch::planned).count();
    mend(unknownAges.leaveOut(watched));
    // Today's practice is read once more, and then stands whatever is left out later.
    routines = null;
    routines();
    setJobs = SetJobs.in(this, given.stream().filter(Stretch::planned).count());
    lookFor(OF_THE_LIVES);
    if (!onCondition()
        && weighed().filter(found -> found.repairs().renewingShare() == 0).isPresent()) {
      mend(unknownAges.leaveOutUncounted(rows()), weighing.belief().repairs());
    }
    lookFor(OF_THE_ADVICE);
  }

  public List<Caution> cautions() {
    return cautions;
  }

  /** Those that are still open, in the order in which they are best asked. */
  public List<Question> questions() {
    return cautions.stream()
        .flatMap(caution -> Stream.ofNullable(caution.question()))
        .sorted()
        .toList();
  }

  public Brief brief() {
    return brief;
  }

  public Fleet fleet() {
    return fleet;
  }

  /** Every stretch that was watched, whether or not its age is known. */
  public List<Stretch> watched() {
    return watched;
  }

  /** Of those that were watched. */
  public long plannedJobs() {
    return plannedJobs;
  }

  /** The stretches that are weighed. */
  public List<Stretch> rows() {
    return weighing.rows();
  }

  public UnknownAges unknownAges() {
    return unknownAges;
  }

  public History history() {
    return weighing.history();
  }

  /** Of all that was watched. */
  public History unmended() {
    return fleet.history(watched, false);
  }

  public Routines routines() {
    if (routines == null) {
      // These are asked of every row once for each site, which arrays answer much faster.
      Stretch.Age[] ages = rows().stream().map(Stretch::age).toArray(Stretch.Age[]::new);
      int[] days = rows().stream().mapToInt(Stretch::to).toArray();
      routines =
          new Routines(
              history(),
              row -> ages[row] == Stretch.Age.KNOWN || ages[row] == Stretch.Age.SINCE_REPAIR,
              row -> ages[row] == Stretch.Age.KNOWN,
              row -> days[row],
              new Routines.Terms(
                  brief.presentInterval(),
                  Boolean.FALSE.equals(brief.answers().onCondition()),
                  brief.neverLengthen()));
    }
    return routines;
  }

  /**
   * Whether parts are renewed for how they look, or {@link #oneAtATime}. An open question is taken
   * as yes.
   */
  public boolean onCondition() {
    Boolean answer = brief.answers().onCondition();
    if (answer == null) {
      return routines().showHabit();
    }
    return answer ? routines().jobs() > 0 || brief.answers().several() : oneAtATime();
  }

  /**
   * Whether a unit's several parts are each renewed on a schedule of their own. As with renewal on
   * condition, the log then tells the age of none of them.
   */
  public boolean oneAtATime() {
    return Boolean.FALSE.equals(brief.answers().onCondition())
        && setJobs.ofSingleParts()
        && routines().showHabit();
  }

  /** Whether planned work renews all of a unit's several parts at once. */
  public boolean renewsSets() {
    // The answer alone, since the routine is read from rows that depend on this.
    return brief.answers().several() && !Boolean.TRUE.equals(brief.answers().onCondition());
  }

  /** The failures that can be weighed. */
  public long failures() {
    return weighing.failures();
  }

  /** Empty where laws are not weighed, or failures are too few. */
  public Optional<Belief> weighed() {
    return brief.weighs() && failures() >= Belief.FEWEST_FAILURES
        ? Optional.of(weighing.belief())
        : Optional.empty();
  }

  /** Empty also without prices, and for renewal on condition. */
  public Optional<Advice> advice() {
    if (advice == null && prices != null) {
      advice = adviceAt(prices).orElse(null);
    }
    return Optional.ofNullable(advice);
  }

  /** What the advice would be at other prices. */
  public Optional<Advice> adviceAt(Prices at) {
    return onCondition()
        ? Optional.empty()
        : weighed()
            .map(
                found ->
                    new Advice(
                        history(),
                        found,
                        routines(),
                        new Advice.Terms(
                            at.costs(),
                            at.tolerance(),
                            brief.presentInterval(),
                            brief.neverLengthen()),
                        at.draws(watched, brief.seed()),
                        frozen));
  }

  /** For renewal on condition. Empty unless it is of a single part that its repairs renew. */
  public Optional<AgeLimit> ageLimit() {
    Prices at = prices;
    if (at == null || brief.answers().several()) {
      return Optional.empty();
    }
    return weighed()
        .filter(
            found ->
                found.repairs().ageKept() == 0
                    || (brief.component() && found.logged().ageKept() == 0))
        .map(
            found ->
                new AgeLimit(
                    found.logged().ageKept() == 0 ? history().log().asLogged() : found.ages(),
                    at.draws(watched, brief.seed()),
                    jobCost(at),
                    requireNonNullElse(brief.presentInterval(), Double.POSITIVE_INFINITY),
                    at.tolerance(),
                    brief.seed()));
  }

  /** As the signs have left them. */
  public @Nullable Prices prices() {
    return prices;
  }

  /** The log's own cost per unit of usage at those prices; NaN without prices or usage. */
  public double recordedRate() {
    return prices == null ? Double.NaN : recordedRate(costsToday(prices));
  }

  public double recordedRate(Costs costs) {
    return lastYear().rate(costs);
  }

  /** Whether the model's cost of today is so far above the log's that it does not describe it. */
  public boolean booksDisagree() {
    return cautions.stream().anyMatch(caution -> caution.name().equals(Books.NAME));
  }

  /** Whether some planned renewals seem not to have been written down. */
  public boolean losesRenewals() {
    return cautions.stream().anyMatch(caution -> caution.name().equals(LostRenewals.NAME));
  }

  /** Whether a caution keeps today's planned work as it is, whatever the model would choose. */
  public boolean frozen() {
    return frozen;
  }

  LastYear lastYear() {
    if (lastYear == null) {
      lastYear = LastYear.of(watched);
    }
    return lastYear;
  }

  SetJobs setJobs() {
    return setJobs;
  }

  /** Of a failure, and of a job as it is done today. */
  Costs costsToday(Prices at) {
    return new Costs(at.costs().failure(), jobCost(at));
  }

  boolean isDated() {
    return rows().stream().allMatch(Stretch::isDated);
  }

  void mend(List<Stretch> mended) {
    mend(mended, weighing.settled());
  }

  /** With what a repair does settled, since the rows that are left may be too few to tell. */
  void mend(List<Stretch> mended, @Nullable Repairs repairs) {
    if (!weighing.holdsFor(mended, repairs)) {
      weighing = new Weighing(fleet, mended, renewsSets(), repairs, brief.seed());
      advice = null;
    }
  }

  /** Where the price of a planned job is the records', it is this. */
  void priceJobAt(DoubleUnaryOperator amount) {
    if (prices != null) {
      prices = prices.withJobAt(amount.applyAsDouble(prices.planned().amount()));
      advice = null;
    }
  }

  /** The same for a failure. */
  void priceFailureAt(DoubleUnaryOperator amount) {
    if (prices != null) {
      prices = prices.withFailureAt(amount.applyAsDouble(prices.failure().amount()));
      advice = null;
    }
  }

  /** Today's planned work stays as it is. */
  void freeze() {
    frozen = true;
    advice = null;
  }

  /** An estimated age, in words. */
  String age(double value) {
    return Numbers.format(value, 3) + " " + brief.unit().symbol();
  }

  /**
   * A job as it is done today. What is priced may be another: a stop for the part alone, or the
   * whole set.
   */
  private double jobCost(Prices at) {
    return onCondition() || setJobs.ofSingleParts()
        ? Prices.onRecord(watched, Stretch::planned).average().orElse(at.planned().amount())
            + at.planned().downtime()
        : at.costs().planned();
  }

  private void lookFor(List<Sign> signs) {
    signs.forEach(sign -> sign.look(this).ifPresent(cautions::add));
  }
}
