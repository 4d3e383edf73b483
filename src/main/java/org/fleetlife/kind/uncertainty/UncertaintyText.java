package org.fleetlife.kind.uncertainty;

import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** An {@link Uncertainty} in plain words, the same for every decision. */
public final class UncertaintyText {
  private static final double SURE_ENOUGH_TO_PAY = 0.95;
  private static final double SURE_ENOUGH_OF_COST = 0.5;

  private UncertaintyText() {}

  /** "There is an 86% chance that this costs within 5% of the best." */
  public static String sentence(Uncertainty uncertainty) {
    return "There is %s that this costs within %s of the best."
        .formatted(
            chance(uncertainty.chanceWithinTolerance()), Numbers.percent(uncertainty.tolerance()));
  }

  /** "an 86% chance". Draws never show certainty, so neither end is claimed. */
  public static String chance(double share) {
    long percent = Math.round(100 * share);
    if (percent > 99) {
      return "a better than 99% chance";
    }
    if (percent < 1) {
      return "less than a 1% chance";
    }
    boolean vowel = percent == 8 || percent == 11 || percent == 18 || percent / 10 == 8;
    return (vowel ? "an " : "a ") + percent + "% chance";
  }

  /** A chance as a figure, rounded as in {@link #chance}. */
  public static Cell cell(double share) {
    long percent = Math.round(100 * share);
    String text = percent > 99 ? "over 99%" : (percent < 1 ? "under 1%" : percent + "%");
    return new Cell(text, share, null, null);
  }

  /** The figure of the optimum with its bounds, if there are any. */
  public static Figure bounded(Figure optimum, @Nullable Uncertainty uncertainty) {
    return uncertainty == null
        ? optimum
        : optimum.within(
            uncertainty.interval().get(0),
            uncertainty.interval().get(1),
            Numbers.percent(Spread.LEVEL) + " bounds");
  }

  /**
   * The two chances as key figures.
   *
   * @param work what is decided on, in lower case: "overhaul"
   */
  public static List<Figure> figures(Uncertainty uncertainty, String work) {
    String note =
        uncertainty.doubted()
            ? "only if the fit were right"
            : "from " + Numbers.count(uncertainty.draws(), "draw");
    return List.of(
        Figure.of(
                "Chance within " + Numbers.percent(uncertainty.tolerance()) + " of the best",
                cell(uncertainty.chanceWithinTolerance()),
                "")
            .withNote(note),
        Figure.of("Chance that " + work + " pays", cell(uncertainty.chanceWorthwhile()), "")
            .withNote(note));
  }

  /**
   * What to say where the draws disagree with the recommendation.
   *
   * @param acting whether the recommendation is to do the work
   */
  public static List<String> warnings(Uncertainty uncertainty, String work, boolean acting) {
    double pays = uncertainty.chanceWorthwhile();
    if ((acting ? pays : 1 - pays) < SURE_ENOUGH_TO_PAY) {
      return List.of(
          "The data do not settle whether %s pays: there is %s that it does. Fit again when more failures are on record."
              .formatted(work, chance(pays)));
    }
    if (uncertainty.chanceWithinTolerance() < SURE_ENOUGH_OF_COST) {
      return List.of(
          "The fit is too loose to place the optimum: this plan more likely than not costs over %s above the best. Fit again when more failures are on record."
              .formatted(Numbers.percent(uncertainty.tolerance())));
    }
    return List.of();
  }

  /** A paragraph for the report's method. */
  public static String method(Uncertainty uncertainty) {
    return "The decision was solved again for each of %s of the fit's parameters, made from the study's seed. The bounds and the band hold the middle %s of them. They cover the fit's error only: the costs and the choice of model are taken as right."
        .formatted(Numbers.count(uncertainty.draws(), "draw"), Numbers.percent(Spread.LEVEL));
  }
}
