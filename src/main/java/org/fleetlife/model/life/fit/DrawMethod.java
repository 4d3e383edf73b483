package org.fleetlife.model.life.fit;

import java.util.stream.IntStream;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;

/** How parameters are drawn to show a fit's uncertainty. */
public enum DrawMethod {
  LIKELIHOOD("drawn from the likelihood of the Weibull fit"),
  REWEIGHTING("each from a refit of the life data with random weights on the rows"),
  COVARIANCE("drawn from the covariance of the fit, as the data are large");

  private static final int MOST_ROWS_TO_REFIT = 2000;
  private static final int MOST_INTERVALS_TO_REFIT = 200;

  private final String phrase;

  DrawMethod(String phrase) {
    this.phrase = phrase;
  }

  static DrawMethod suiting(LifeData data, Family family) {
    int intervals = (int) IntStream.range(0, data.size()).filter(data::interval).count();
    if (family == Family.WEIBULL && intervals == 0) {
      return LIKELIHOOD;
    }
    return data.size() > MOST_ROWS_TO_REFIT || intervals > MOST_INTERVALS_TO_REFIT
        ? COVARIANCE
        : REWEIGHTING;
  }

  /** A sentence for a report. */
  public String sentence() {
    return "The uncertainty rests on 1,000 sets of parameters, " + phrase + ".";
  }
}
