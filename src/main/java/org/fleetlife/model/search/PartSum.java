package org.fleetlife.model.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A sum of objectives, each of which depends on only a few of the variables. */
public final class PartSum implements Objective {
  private final List<Objective> parts = new ArrayList<>();
  private final List<int[]> places = new ArrayList<>();

  /** Adds a part, whose own variables are those at these places. */
  public void add(Objective part, int... variables) {
    parts.add(part);
    places.add(variables);
  }

  @Override
  public double value(double[] point, double[] gradient) {
    Arrays.fill(gradient, 0);
    double sum = 0;
    for (int part = 0; part < parts.size(); part++) {
      int[] at = places.get(part);
      double[] own = new double[at.length];
      sum += parts.get(part).value(picked(point, at), own);
      for (int i = 0; i < at.length; i++) {
        gradient[at[i]] += own[i];
      }
    }
    return sum;
  }

  @Override
  public double[][] curvature(double[] point, double[] gradient) {
    double[][] curvature = new double[point.length][point.length];
    for (int part = 0; part < parts.size(); part++) {
      int[] at = places.get(part);
      double[] place = picked(point, at);
      double[] own = new double[at.length];
      parts.get(part).value(place, own);
      double[][] block = parts.get(part).curvature(place, own);
      for (int i = 0; i < at.length; i++) {
        for (int j = 0; j < at.length; j++) {
          curvature[at[i]][at[j]] += block[i][j];
        }
      }
    }
    return curvature;
  }

  static double[] picked(double[] values, int[] places) {
    double[] picked = new double[places.length];
    Arrays.setAll(picked, i -> values[places[i]]);
    return picked;
  }
}
