package org.fleetlife.model.life.weigh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.fleetlife.model.Require;

/** Every form of law, pooled and by group, weighed by how well it explains one table. */
public final class Weighing {
  /** What trails the best by this much in log evidence can have no weight worth sampling. */
  public static final double HOPELESS = 12;

  /** Two peaks nearer than this, in squared widths, are one. */
  private static final double SAME_PEAK = 2;

  private final AgeTable table;
  private final List<ImportanceSample> samples = new ArrayList<>();

  private final double[] weights;
  private final double logEvidence;

  /** A candidate with its distinct peaks, the highest first. */
  private record Climbed(Candidate candidate, List<Peak> peaks) {
    double logMass() {
      return Math.log(candidate.form.priorWeight()) + peaks.get(0).logMass();
    }
  }

  /** The peaks of some forms on a table. They give a quick estimate of the evidence. */
  public static final class Survey {
    private final AgeTable table;
    private final List<Climbed> climbed = new ArrayList<>();

    public Survey(AgeTable table, Set<LawForm> forms) {
      this.table = table;
      Climbed pooled = plainWeibull(table.pooled());
      climbAll(table.pooled(), pooled, forms);
      if (table.groups() > 1) {
        Climbed apart = plainWeibull(table);
        boolean promising = apart.logMass() > pooled.logMass() - HOPELESS / 2;
        climbAll(table, apart, promising ? forms : Set.of());
      }
    }

    public double logEvidence() {
      return ImportanceSample.logSum(climbed.stream().mapToDouble(Climbed::logMass).toArray());
    }

    private static Climbed plainWeibull(AgeTable table) {
      return climb(
          new Candidate(LawForm.WEIBULL, table),
          List.of(new double[] {1, table.usagePerFailure()}),
          group -> 1);
    }

    private void climbAll(AgeTable rows, Climbed weibull, Set<LawForm> forms) {
      double[] point = weibull.peaks().get(0).centre;
      double[] plain = weibull.candidate().values(point);
      climbed.add(weibull);
      for (LawForm form : LawForm.values()) {
        if (form != LawForm.WEIBULL && forms.contains(form)) {
          climbed.add(
              climb(
                  new Candidate(form, rows),
                  form.starts(plain[0], plain[1], rows),
                  weibull.candidate().draw(point).factor()));
        }
      }
    }

    private static Climbed climb(
        Candidate candidate, List<double[]> starts, IntToDoubleFunction factors) {
      List<Peak> peaks = new ArrayList<>();
      starts.stream()
          .map(start -> candidate.climb(start, factors))
          .sorted(Comparator.comparingDouble(peak -> -peak.logMass()))
          .forEachOrdered(
              peak -> {
                if (peaks.isEmpty()
                    || (peak.logMass() > peaks.get(0).logMass() - HOPELESS / 2
                        && peaks.stream()
                            .allMatch(other -> other.distance(peak.centre) > SAME_PEAK))) {
                  peaks.add(peak);
                }
              });
      return new Climbed(candidate, peaks);
    }
  }

  public Weighing(Survey survey, long seed) {
    table = survey.table;
    RandomGenerator random = new MersenneTwister(seed);
    double best = survey.logEvidence();
    survey.climbed.stream()
        .filter(each -> each.logMass() > best - HOPELESS)
        .forEach(each -> samples.add(new ImportanceSample(each.candidate(), each.peaks(), random)));
    double[] logs =
        samples.stream()
            .mapToDouble(
                sample -> Math.log(sample.candidate.form.priorWeight()) + sample.logEvidence())
            .toArray();
    logEvidence = ImportanceSample.logSum(logs);
    Require.that(
        Double.isFinite(logEvidence),
        "",
        "No law of life suits these ages. Check their sizes and their units.");
    weights = Arrays.stream(logs).map(log -> Math.exp(log - logEvidence)).toArray();
  }

  public AgeTable table() {
    return table;
  }

  public double logEvidence() {
    return logEvidence;
  }

  public double weight(LawForm form) {
    return weightOf(candidate -> candidate.form == form);
  }

  /** The weight of the laws that give each group a life of its own. */
  public double weightByGroup() {
    return weightOf(Candidate::byGroup);
  }

  /** Equally likely draws from all the candidates, by systematic resampling. */
  public List<Draw> draws(int count) {
    List<Draw> draws = new ArrayList<>();
    double reached = -0.5;
    for (int i = 0; i < weights.length; i++) {
      ImportanceSample sample = samples.get(i);
      for (int point = 0; point < sample.points.size(); point++) {
        reached += count * weights[i] * sample.share(point);
        while (reached > draws.size()) {
          draws.add(sample.candidate.draw(sample.points.get(point)));
        }
      }
    }
    return draws;
  }

  private double weightOf(Predicate<Candidate> chosen) {
    return Math.min(
        1,
        IntStream.range(0, weights.length)
            .filter(i -> chosen.test(samples.get(i).candidate))
            .mapToDouble(i -> weights[i])
            .sum());
  }
}
