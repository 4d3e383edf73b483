package org.fleetlife.kind.lifefit.models;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.compound.CompoundFit;
import org.fleetlife.model.life.fit.LifeFit;
import org.jspecify.annotations.Nullable;

/**
 * The richer models, each fitted to the same rows when first asked for, against the plain Weibull.
 */
public final class Ranking {
  /** A lead in AICc that leaves the other model little support. */
  public static final double CLEAR_LEAD = 6;

  private static final double UNLIKELY = 0.01;

  private final List<Observation> rows;
  private final LifeData data;
  private final @Nullable LifeFit plain;
  private final Map<LifeModel, Attempt> attempts = new EnumMap<>(LifeModel.class);

  /**
   * A model's fit, or why it has none.
   *
   * @param gain its log-likelihood above the plain Weibull's
   * @param lead how far its AICc lies below the plain Weibull's; NaN where there is none
   */
  public record Attempt(
      LifeModel model,
      @Nullable CompoundFit fit,
      @Nullable Refusal refusal,
      double gain,
      double lead) {
    /** The fit, or the refusal. */
    public CompoundFit required() {
      if (fit == null) {
        throw requireNonNull(refusal);
      }
      return fit;
    }
  }

  /** For checked rows, their life data, and the plain Weibull where they have one. */
  public Ranking(List<Observation> rows, LifeData data, @Nullable LifeFit plain) {
    this.rows = rows;
    this.data = data;
    this.plain = plain;
  }

  public Attempt of(LifeModel model) {
    return attempts.computeIfAbsent(model, this::attempt);
  }

  /** The best first, and those with no estimate last. */
  public List<Attempt> all() {
    return Stream.of(LifeModel.values())
        .map(this::of)
        .sorted(
            Comparator.comparing((Attempt attempt) -> attempt.fit() == null)
                .thenComparingDouble(attempt -> -attempt.lead()))
        .toList();
  }

  /** Whether a likelihood-ratio test rejects one shape for all the modes. */
  public boolean modesAgeDifferently() {
    Attempt modes = ModeRows.anyNamed(rows) ? of(LifeModel.MODES) : null;
    CompoundFit fit = modes == null ? null : modes.fit();
    return modes != null
        && fit != null
        && fit.parts().size() > 1
        && modes.gain() > 0
        && ChiSquaredDistribution.of(fit.parts().size() - 1).survivalProbability(2 * modes.gain())
            < UNLIKELY;
  }

  /** The corrected Akaike criterion; NaN where there are too few rows. */
  public double aicc(double logLikelihood, int parameters) {
    double spare = (double) (data.failures() + data.suspensions() - parameters - 1);
    return spare > 0
        ? 2 * parameters - 2 * logLikelihood + 2.0 * parameters * (parameters + 1) / spare
        : Double.NaN;
  }

  /**
   * The modes' likelihood also explains which mode each failure had. To be set against it, the
   * plain Weibull must do so too, with a fixed share for each mode.
   */
  private Attempt attempt(LifeModel model) {
    try {
      CompoundFit fit = model.fit(rows, data);
      boolean modes = model == LifeModel.MODES;
      double rival =
          plain == null
              ? Double.NaN
              : plain.logLikelihood() + (modes ? ModeRows.of(rows).logChanceOfModes() : 0);
      return new Attempt(
          model,
          fit,
          null,
          fit.logLikelihood() - rival,
          aicc(rival, modes ? 1 + fit.parts().size() : 2)
              - aicc(fit.logLikelihood(), fit.parameters().size()));
    } catch (Refusal refusal) {
      return new Attempt(model, null, refusal, Double.NaN, Double.NaN);
    }
  }
}
