package org.fleetlife.model.life.weigh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.special.Gamma;
import org.fleetlife.model.life.Exponential;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Lognormal;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.law.Mixture;
import org.junit.jupiter.api.Test;

/**
 * The priors are written out again here, and every likelihood is taken from the rows themselves.
 */
class WeighingTest {
  private static final double WATCHED_TO = 1000;
  private static final Set<LawForm> ALL = Set.of(LawForm.values());
  private static final double PRIOR_OF_A_PLAIN_LAW = 3.0 / 11;

  /**
   * With n failures in a usage U, ∫ θ⁻ⁿ·e^(−U/θ) d ln θ = Γ(n)/Uⁿ. With many failures, the prior of
   * ln θ is level across the peak.
   */
  @Test
  void theEvidenceOfARandomLifeHasItsClosedForm() {
    List<Life> lives = Life.evenly(new Exponential(300), 500, WATCHED_TO, 0);
    double failures = failures(lives);
    double score = Math.log(usage(lives) / failures / WATCHED_TO) / 2;
    double exact =
        Gamma.logGamma(failures) - failures * Math.log(usage(lives)) + Math.log(normal(score) / 2);
    Candidate candidate = new Candidate(LawForm.RANDOM, Life.table(lives));
    Peak peak = candidate.climb(new double[] {5000}, group -> 1);

    assertThat(peak.logMass()).isCloseTo(exact, within(0.005));
    assertThat(new ImportanceSample(candidate, List.of(peak), new MersenneTwister(1)).logEvidence())
        .isCloseTo(exact, within(0.04));
  }

  @Test
  void pointsDrawnBesideThePeakAreWeightedBackToTheSameEvidence() {
    List<Life> lives = Life.evenly(new Exponential(2000), 8, WATCHED_TO, 0);
    Candidate candidate = new Candidate(LawForm.RANDOM, Life.table(lives));
    Peak astray = new Peak(new double[] {1.5}, 0, new double[][] {{4}});

    assertThat(
            new ImportanceSample(candidate, List.of(astray), new MersenneTwister(1)).logEvidence())
        .isCloseTo(Math.log(evidence(lives, 1)), within(0.08));
  }

  @Test
  void evidenceAndWeightsAgreeWithQuadrature() {
    List<Life> lives = Life.evenly(new Weibull(1.5, 800), 30, WATCHED_TO, 0);
    double random = evidence(lives, 1);
    double weibull = overPrior(score -> evidence(lives, shape(score)));
    Weighing.Survey survey = new Weighing.Survey(Life.table(lives), Set.of(LawForm.RANDOM));
    Weighing weighing = new Weighing(survey, 1);
    double exact = Math.log(PRIOR_OF_A_PLAIN_LAW * (random + weibull));

    assertThat(random / (random + weibull)).isBetween(0.2, 0.8);
    assertThat(survey.logEvidence()).isCloseTo(exact, within(0.1));
    assertThat(weighing.logEvidence()).isCloseTo(exact, within(0.05));
    assertThat(weighing.weight(LawForm.RANDOM))
        .isCloseTo(random / (random + weibull), within(0.02));
    assertThat(weighing.weight(LawForm.LOGNORMAL)).isZero();
    assertThat(weighing.weightByGroup()).isZero();
  }

  @Test
  void drawsFollowTheWeightsAndThePosterior() {
    List<Life> lives = Life.evenly(new Weibull(1.5, 800), 30, WATCHED_TO, 0);
    Weighing weighing =
        new Weighing(new Weighing.Survey(Life.table(lives), Set.of(LawForm.RANDOM)), 1);
    List<Draw> draws = weighing.draws(1000);
    double[] shapes =
        draws.stream()
            .filter(draw -> draw.law() instanceof Weibull)
            .mapToDouble(draw -> ((Weibull) draw.law()).shape())
            .toArray();
    DoubleUnaryOperator density = score -> evidence(lives, shape(score));
    double mean =
        overPrior(score -> shape(score) * density.applyAsDouble(score)) / overPrior(density);
    double variance =
        overPrior(score -> Math.pow(shape(score) - mean, 2) * density.applyAsDouble(score))
            / overPrior(density);

    assertThat((double) shapes.length)
        .isCloseTo(1000 * weighing.weight(LawForm.WEIBULL), within(1.0));
    assertThat(Arrays.stream(shapes).average().orElseThrow()).isCloseTo(mean, within(0.04));
    assertThat(
            Math.sqrt(
                Arrays.stream(shapes)
                    .map(each -> Math.pow(each - mean, 2))
                    .average()
                    .orElseThrow()))
        .isCloseTo(Math.sqrt(variance), withinPercentage(10));
    for (int count : new int[] {0, 1, 3, 400, 5000}) {
      assertThat(weighing.draws(count)).hasSize(count);
    }
  }

  @Test
  void theFormThatMadeTheLivesWeighsMost() {
    assertThat(weightOfOwnForm(new Exponential(500), LawForm.RANDOM)).isGreaterThan(0.5);
    assertThat(weightOfOwnForm(new Weibull(3, 600), LawForm.WEIBULL)).isGreaterThan(0.5);
    assertThat(weightOfOwnForm(new Lognormal(5, 1), LawForm.LOGNORMAL)).isGreaterThan(0.5);
    assertThat(
            weightOfOwnForm(
                new Mixture(0.3, new Weibull(4, 80), new Weibull(5, 800)), LawForm.WEAK_SHARE))
        .isGreaterThan(0.9);
  }

  @Test
  void groupsGetLivesOfTheirOwnOnlyWhereTheyDiffer() {
    Weighing apart = weigh(twoGroups(300, 600), 1);

    assertThat(apart.weightByGroup()).isGreaterThan(0.99);
    assertThat(
            apart.draws(200).stream()
                .mapToDouble(
                    draw -> draw.factor().applyAsDouble(1) / draw.factor().applyAsDouble(0))
                .average()
                .orElseThrow())
        .isCloseTo(2, withinPercentage(5));
    assertThat(weigh(twoGroups(600, 600), 1).weightByGroup()).isLessThan(0.15);
  }

  /** Each failure's density is per unit of age, and nothing else knows the unit. */
  @Test
  void theUnitOfAgeChangesNoWeight() {
    List<Life> lives = Life.evenly(new Weibull(2, 700), 25, WATCHED_TO, 0);
    Weighing hours = weigh(lives, 1);

    for (double times : new double[] {1e-9, 1e9}) {
      Weighing other =
          weigh(
              lives.stream()
                  .map(life -> new Life(0, 0, times * life.time(), life.failed()))
                  .toList(),
              1);
      assertThat(other.logEvidence() + failures(lives) * Math.log(times))
          .isCloseTo(hours.logEvidence(), within(1e-3));
      assertThat(weights(other)).containsExactly(weights(hours), within(1e-3));
    }
  }

  @Test
  void aSeedRepeatsItselfAndAnotherComesClose() {
    List<Life> lives = Life.evenly(new Weibull(2, 700), 25, WATCHED_TO, 0);
    double[] first = weights(weigh(lives, 1));

    assertThat(weights(weigh(lives, 1))).isEqualTo(first);
    assertThat(weights(weigh(lives, 2))).isNotEqualTo(first).containsExactly(first, within(0.05));
  }

  @Test
  void oddTablesStillGiveWeightsAndUsableDraws() {
    List<Life> oneFailure = List.of(new Life(0, 0, 40, true));
    List<Life> allAtOneAge = Stream.generate(() -> new Life(0, 0, 500, true)).limit(20).toList();
    List<Life> aGroupWithNoFailure = twoGroups(300, 1e6);
    List<Life> farApart =
        List.of(new Life(0, 0, 1e-6, true), new Life(0, 0, 1, true), new Life(0, 0, 1e9, false));

    for (List<Life> lives : List.of(oneFailure, allAtOneAge, aGroupWithNoFailure, farApart)) {
      Weighing weighing = weigh(lives, 1);
      assertThat(Arrays.stream(weights(weighing)).sum()).isCloseTo(1, within(1e-9));
      assertThat(
              weighing.draws(200).stream()
                  .mapToDouble(weighing.table()::expectedFailures)
                  .average()
                  .orElseThrow())
          .isBetween(failures(lives) / 3, 3 * failures(lives));
    }
  }

  @Test
  void logarithmsAreSummedWithoutUnderflow() {
    double never = Double.NEGATIVE_INFINITY;

    assertThat(ImportanceSample.logSum(-5000, -5000 + Math.log(3), never))
        .isCloseTo(-5000 + Math.log(4), within(1e-10));
    assertThat(ImportanceSample.logSum(never, never)).isEqualTo(never);
  }

  private static Weighing weigh(List<Life> lives, long seed) {
    return new Weighing(new Weighing.Survey(Life.table(lives), ALL), seed);
  }

  private static double[] weights(Weighing weighing) {
    return Arrays.stream(LawForm.values()).mapToDouble(weighing::weight).toArray();
  }

  private static double weightOfOwnForm(LifeLaw law, LawForm form) {
    return weigh(Life.evenly(law, 400, WATCHED_TO, 0), 1).weight(form);
  }

  private static List<Life> twoGroups(double oneScale, double otherScale) {
    return Stream.concat(
            Life.evenly(new Weibull(3, oneScale), 60, WATCHED_TO, 0).stream(),
            Life.evenly(new Weibull(3, otherScale), 60, WATCHED_TO, 1).stream())
        .toList();
  }

  /** The mean likelihood of a Weibull of this shape, over the prior of its scale. */
  private static double evidence(List<Life> lives, double shape) {
    double powers =
        lives.stream().mapToDouble(life -> Math.pow(life.time() / WATCHED_TO, shape)).sum();
    double logHazards =
        lives.stream()
            .filter(Life::failed)
            .mapToDouble(
                life -> Math.log(shape / life.time()) + shape * Math.log(life.time() / WATCHED_TO))
            .sum();
    double failures = failures(lives);
    // The scale is WATCHED_TO·e^(2·score).
    return overPrior(
        score ->
            Math.exp(
                logHazards - 2 * score * shape * failures - powers * Math.exp(-2 * score * shape)));
  }

  private static double shape(double score) {
    return 2 * Math.exp(0.8 * score);
  }

  /** The mean over a standard normal score, by the trapezoid rule. */
  private static double overPrior(DoubleUnaryOperator function) {
    double step = 0.02;
    return IntStream.rangeClosed(-250, 250)
        .mapToDouble(i -> step * normal(i * step) * function.applyAsDouble(i * step))
        .sum();
  }

  private static double normal(double score) {
    return Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI);
  }

  private static double failures(List<Life> lives) {
    return (double) lives.stream().filter(Life::failed).count();
  }

  private static double usage(List<Life> lives) {
    return lives.stream().mapToDouble(Life::time).sum();
  }
}
