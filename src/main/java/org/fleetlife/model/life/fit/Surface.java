package org.fleetlife.model.life.fit;

/**
 * A log-likelihood at one point with its first and second derivatives, summed term by term. The
 * standard score of a term at x is z = a + b·x; a is called the level and b the slope.
 */
final class Surface {
  double value;
  double byA;
  double byB;
  double byAa;
  double byAb;
  double byBb;

  /** Adds a term with its first and second derivatives by z. */
  void add(double x, double term, double first, double second) {
    value += term;
    byA += first;
    byB += first * x;
    byAa += second;
    byAb += second * x;
    byBb += second * x * x;
  }

  /** Adds the mixed second derivative of a term that depends on two scores. */
  void addMixed(double x, double otherX, double second) {
    byAa += 2 * second;
    byAb += second * (x + otherX);
    byBb += 2 * second * x * otherX;
  }

  /** How the best level moves with the slope. */
  double ridge() {
    return -byAb / byAa;
  }

  /** The derivative by the slope, with the level kept at its best. */
  double profileFirst() {
    return byB + ridge() * byA;
  }

  double profileSecond() {
    return byBb + ridge() * byAb;
  }
}
