package org.fleetlife.model.life.compound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.CurveLikelihood;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.fit.NoEstimate;
import org.fleetlife.model.search.Objective;
import org.fleetlife.model.search.PartSum;
import org.fleetlife.model.search.Summit;

/** A law made of Weibull parts, fitted to life data by maximum likelihood. */
public final class CompoundFit {
  private static final int FEWEST_OF_A_MODE = 3;
  private static final double SPIKE_SHAPE = 20;

  private final Form form;
  private final double[] estimate;
  private final double logLikelihood;
  private final Supplier<Objective> working;
  private final List<double[]> otherPeaks;
  private final Supplier<LawDraws> draws;

  private CompoundFit(
      Form form,
      double[] estimate,
      double logLikelihood,
      Supplier<Objective> working,
      List<double[]> otherPeaks,
      Supplier<LawDraws> draws) {
    this.form = form;
    this.estimate = estimate;
    this.logLikelihood = logLikelihood;
    this.working = working;
    this.otherPeaks = otherPeaks;
    this.draws = draws;
  }

  /** Two populations, of which the first has the smaller scale. */
  public static CompoundFit mixture(LifeData data) {
    return joint(data, new MixtureForm(data));
  }

  /** A share that can fail. It is 1 where no smaller share suits the data better. */
  public static CompoundFit limited(LifeData data) {
    return joint(data, new LimitedForm(data));
  }

  /** A failure-free period, and then a Weibull with a shape above 1. */
  public static CompoundFit delayed(LifeData data) {
    return joint(data, new DelayedForm(data));
  }

  /** A Weibull for each mode, from its data: all the rows, with only its own failures as such. */
  public static CompoundFit modes(Map<String, LifeData> byMode) {
    List<LifeFit> fits = new ArrayList<>();
    byMode.forEach((mode, data) -> fits.add(ofMode(mode, data)));
    double[] estimate =
        fits.stream()
            .flatMap(fit -> fit.distribution().parameters().values().stream())
            .mapToDouble(Math::log)
            .toArray();
    Supplier<Objective> working =
        () -> {
          PartSum sum = new PartSum();
          int place = 0;
          for (LifeData data : byMode.values()) {
            double width = WeibullCurve.binWidth(Math.exp(estimate[place]));
            sum.add(WeibullCurve.likelihood(data).condensed(width), place, place + 1);
            place += 2;
          }
          return sum;
        };
    return new CompoundFit(
        new ModesForm(fits.size()),
        estimate,
        fits.stream().mapToDouble(LifeFit::logLikelihood).sum(),
        working,
        List.of(),
        () -> LawDraws.ofModes(fits));
  }

  public LifeLaw law() {
    return form.law(estimate);
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** The share or the delay, where the law has one; then each part's shape and scale. */
  public List<Double> parameters() {
    return IntStream.range(0, estimate.length)
        .mapToObj(i -> form.parameter(i, estimate[i]))
        .toList();
  }

  public List<Weibull> parts() {
    return IntStream.range(0, estimate.length / 2)
        .mapToObj(part -> WeibullCurve.law(estimate, estimate.length % 2 + 2 * part))
        .toList();
  }

  /** The parameters that the data allow at a two-sided confidence, which give every bound. */
  public CompoundRegion region(double confidence) {
    return new CompoundRegion(
        form, working.get(), estimate, otherPeaks, Require.level("confidence", confidence));
  }

  public LawDraws draws() {
    return draws.get();
  }

  private static CompoundFit joint(LifeData data, Form.Joint form) {
    CurveLikelihood full = CurveLikelihood.of(data, data::count, form::curve);
    Weibull start;
    double plainPeak;
    try {
      LifeFit plain = LifeFit.of(data, Family.WEIBULL);
      start = (Weibull) plain.distribution();
      plainPeak = plain.logLikelihood();
    } catch (NoEstimate none) {
      throw new Refusal(
          none.getMessage() + " A model with more parameters cannot be estimated either.");
    }
    List<double[]> peaks = form.peaks(full, start, plainPeak).stream().map(Summit::point).toList();
    Summit top = Summit.from(full, form.box(), peaks.get(0));
    Require.that(
        Double.isFinite(top.value()),
        "",
        "The best fit has a life too extreme to compute with, so there is no usable estimate.");
    double[] estimate = top.point();
    return new CompoundFit(
        form,
        estimate,
        top.value(),
        () -> form.condensed(full, estimate),
        peaks.subList(1, peaks.size()),
        () -> new Refits(data, form, estimate));
  }

  private static LifeFit ofMode(String mode, LifeData data) {
    String remedy = " Merge it with a like mode, or fit the other modes one at a time.";
    LifeFit fit;
    try {
      fit = LifeFit.of(data, Family.WEIBULL);
    } catch (NoEstimate none) {
      throw new Refusal(
          "The mode “%s” has no estimate. %s%s".formatted(mode, none.getMessage(), remedy));
    }
    if (data.failures() < FEWEST_OF_A_MODE
        && ((Weibull) fit.distribution()).shape() >= SPIKE_SHAPE) {
      throw new Refusal(
          "The mode “%s” has too few failures: its Weibull closes in on a spike, which is not an estimate.%s"
              .formatted(mode, remedy));
    }
    return fit;
  }
}
