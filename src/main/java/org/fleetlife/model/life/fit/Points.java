package org.fleetlife.model.life.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Weighted places on a line. */
final class Points {
  private static final int MOST_BINS = 1 << 18;

  private double[] places;

  /** Null while every weight is 1. */
  private double @Nullable [] weights;

  private int size;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  Points(int capacity) {
    places = new double[Math.max(4, capacity)];
  }

  void add(double place, double weight) {
    if (size == places.length) {
      places = Arrays.copyOf(places, 2 * size);
      weights = weights == null ? null : Arrays.copyOf(weights, 2 * size);
    }
    if (weight != 1 && weights == null) {
      weights = new double[places.length];
      Arrays.fill(weights, 1);
    }
    if (weights != null) {
      weights[size] = weight;
    }
    places[size++] = place;
    if (place < least) {
      least = place;
    }
    if (place > most) {
      most = place;
    }
  }

  int size() {
    return size;
  }

  double place(int index) {
    return places[index];
  }

  double weight(int index) {
    return weights == null ? 1 : weights[index];
  }

  double least() {
    return least;
  }

  double most() {
    return most;
  }

  /**
   * Stands in two points for those of each bin, with the same weight, mean and variance. A sum of a
   * smooth function over the points then changes only in the third order of the bin's width.
   */
  Points condensed(double width) {
    if (size < 8) {
      return this;
    }
    double step = Math.max(width, (most - least) / MOST_BINS);
    double perStep = 1 / step;
    int bins = (int) ((most - least) * perStep) + 1;
    double[] moments = new double[3 * bins];
    for (int i = 0; i < size; i++) {
      double position = (places[i] - least) * perStep;
      int bin = (int) position;
      double offset = position - bin;
      moments[3 * bin] += weight(i);
      moments[3 * bin + 1] += weight(i) * offset;
      moments[3 * bin + 2] += weight(i) * offset * offset;
    }
    Points few = new Points(Math.min(size, 2 * bins));
    for (int bin = 0; bin < bins; bin++) {
      double weight = moments[3 * bin];
      if (weight > 0) {
        double mean = moments[3 * bin + 1] / weight;
        double variance = moments[3 * bin + 2] / weight - mean * mean;
        if (variance < 1e-12) {
          few.add(least + step * (bin + mean), weight);
        } else {
          few.add(least + step * (bin + mean - Math.sqrt(variance)), weight / 2);
          few.add(least + step * (bin + mean + Math.sqrt(variance)), weight / 2);
        }
      }
    }
    return few;
  }

  Points moved(DoubleUnaryOperator move) {
    Points moved = new Points(size);
    for (int i = 0; i < size; i++) {
      moved.add(move.applyAsDouble(places[i]), weight(i));
    }
    return moved;
  }
}
