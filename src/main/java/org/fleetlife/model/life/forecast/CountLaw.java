package org.fleetlife.model.life.forecast;

import java.util.List;

/** The distribution of a number of failures. */
public interface CountLaw {
  /** Quantiles are searched no further than this. */
  long MOST = 1L << 40;

  /** The chance of at most this many. */
  double cdf(long count);

  /** The least count that is not exceeded with the given chance, or {@link #MOST}. */
  default long quantile(double level) {
    long low = -1;
    long high = 0;
    while (high < MOST && cdf(high) < level) {
      low = high;
      high = Math.max(1, 2 * high);
    }
    while (high - low > 1) {
      long middle = (low + high) / 2;
      if (cdf(middle) >= level) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** One of the laws, each as likely as the next. */
  static CountLaw mixture(List<? extends CountLaw> laws) {
    return count -> laws.stream().mapToDouble(law -> law.cdf(count)).average().orElseThrow();
  }
}
