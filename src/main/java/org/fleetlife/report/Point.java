package org.fleetlife.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A point of a series.
 *
 * @param high for a band its upper edge, with {@code y} the lower
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Point(double x, double y, @Nullable Double high) {
  public Point(double x, double y) {
    this(x, y, null);
  }
}
