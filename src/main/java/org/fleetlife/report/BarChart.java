package org.fleetlife.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Level bars, one line per label, each reaching from the baseline to its values: a ranking with one
 * value a line, a tornado with two.
 *
 * @param legend a name for each of a bar's values
 */
public record BarChart(
    String title,
    String caption,
    String axisLabel,
    double baseline,
    List<String> legend,
    List<Bar> bars)
    implements Picture {

  /** One line of the chart. A null value draws nothing. */
  public record Bar(String label, List<@Nullable Double> values) {}
}
