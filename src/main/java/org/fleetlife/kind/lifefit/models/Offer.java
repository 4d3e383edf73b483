package org.fleetlife.kind.lifefit.models;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.fit.LifeFit;
import org.jspecify.annotations.Nullable;

/**
 * A study that would explain what a plain fit does not.
 *
 * @param model for a life-model study, the one that suits best; null where the rows were too many
 *     to try them all
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Offer(String kind, @Nullable LifeModel model) {
  public static final Offer COMPARISON = new Offer("life-comparison", null);
  public static final Offer REPAIR_EFFECT = new Offer("repair-effect", null);

  private static final int MOST_ROWS_TRIED = 50_000;

  /**
   * The richer model that suits checked rows clearly better than a plain Weibull, if any does.
   *
   * @param bent whether the plain fit fails to follow the failures by age
   */
  public static Optional<Offer> ofModel(List<Observation> rows, LifeData data, boolean bent) {
    if (data.size() > MOST_ROWS_TRIED) {
      return bent ? Optional.of(new Offer(LifeModel.KIND, null)) : Optional.empty();
    }
    if (!bent && !ModeRows.anyNamed(rows)) {
      return Optional.empty();
    }
    Ranking ranking = new Ranking(rows, data, LifeFit.attempt(data, Family.WEIBULL).orElse(null));
    if (!bent && !ranking.modesAgeDifferently()) {
      return Optional.empty();
    }
    Ranking.Attempt best = ranking.all().get(0);
    boolean clear =
        best.lead() > Ranking.CLEAR_LEAD
            || (best.model() == LifeModel.MODES && ranking.modesAgeDifferently());
    return clear ? Optional.of(new Offer(LifeModel.KIND, best.model())) : Optional.empty();
  }

  /** For the fit's warnings. */
  public String sentence() {
    if (model == null) {
      return equals(COMPARISON)
          ? "To see which site is worse and by how much, go on from this fit to a life comparison."
          : equals(REPAIR_EFFECT)
              ? "To see how much of the age a repair takes away, go on from this fit to a repair"
                  + " effect."
              : "A richer life model may follow these failures better. Go on from this fit to try"
                  + " them.";
    }
    return switch (model) {
          case MODES ->
              "The failure modes age differently, and one curve for all can hide a mode that"
                  + " wears.";
          case MIXTURE ->
              "A mixture of two populations, one weaker than the other, suits these data clearly"
                  + " better than a Weibull.";
          case LIMITED ->
              "A limited population, in which only a share of the units can fail, suits these data"
                  + " clearly better than a Weibull.";
          case DELAYED ->
              "A failure-free period before the first failures suits these data clearly better than"
                  + " a Weibull.";
        }
        + " Go on from this fit to a life model.";
  }

  /** For the button that leads to it. */
  public String action() {
    if (model == null) {
      return equals(COMPARISON)
          ? "Compare the sites"
          : equals(REPAIR_EFFECT) ? "Measure what a repair does" : "Try the richer models";
    }
    return switch (model) {
      case MODES -> "Fit each failure mode";
      case MIXTURE -> "Fit a mixture";
      case LIMITED -> "Fit a limited population";
      case DELAYED -> "Fit a failure-free period";
    };
  }
}
