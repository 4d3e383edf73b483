package org.fleetlife.model.life.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.fleetlife.model.life.LifeData;

/**
 * Life data sorted into the four kinds of term in a log-likelihood, on the line y = ln t or y = t.
 * Since f = h·S, a failure is a hazard term and an exit.
 *
 * @param failures each adds ln h(y)
 * @param exits each adds ln S(y)
 * @param entries each adds −ln S(y)
 * @param spans each adds ln(1 − S(to)/S(from))
 * @param constant what turns a density in y into a density in t
 */
record Terms(Points failures, Points exits, Points entries, List<Span> spans, double constant) {
  /** An interval this narrow, relative to its end, is a density times its width. */
  private static final double NARROW = 1e-6;

  private static final int MOST_MERGED_SPANS = 20_000;
  private static final int MANY_SPANS = 2000;
  private static final int FEW_SPANS = 200;

  /** Failures between two places. From age 0, {@code from} is −∞. */
  record Span(double from, double to, double weight) {}

  static Terms of(LifeData data, boolean logarithmic, IntToDoubleFunction weights) {
    return of(data, logarithmic, weights, false);
  }

  /** On y = ln t, with each failure adding ln f(y), and so no exit. */
  static Terms ofDensities(LifeData data, IntToDoubleFunction weights) {
    return of(data, true, weights, true);
  }

  private static Terms of(
      LifeData data, boolean logarithmic, IntToDoubleFunction weights, boolean densities) {
    int rows = data.size();
    Points failures = new Points((int) Math.min(rows, data.failures()));
    Points exits = new Points(rows - continued(data));
    Points entries = new Points(0);
    List<Span> spans = new ArrayList<>();
    Map<Span, Integer> spanIndex = new HashMap<>();
    double constant = 0;
    boolean entryCancelled = false;
    for (int row = 0; row < rows; row++) {
      double weight = weights.applyAsDouble(row);
      double entry = data.entry(row);
      double exit = data.lastGood(row);
      double width = data.time(row) - exit;
      boolean span = width > NARROW * data.time(row);
      if (width > 0 && !span) {
        exit += width / 2;
        constant += weight * Math.log(width);
      }
      double place = exit == 0 ? Double.NEGATIVE_INFINITY : place(exit, logarithmic);
      if (span) {
        merge(new Span(place, place(data.time(row), logarithmic), 0), weight, spans, spanIndex);
      } else if (data.failed(row)) {
        failures.add(place, weight);
        constant -= logarithmic ? weight * place : 0;
      }
      boolean inDensity = densities && data.failed(row) && !span;
      if (exit == entry && !entryCancelled && !inDensity) {
        continue;
      }
      if (entry > 0 && !entryCancelled) {
        entries.add(place(entry, logarithmic), weight);
      }
      entryCancelled =
          !inDensity
              && row + 1 < rows
              && data.entry(row + 1) == exit
              && weights.applyAsDouble(row + 1) == weight;
      if (!entryCancelled && !inDensity) {
        exits.add(place, weight);
      }
    }
    return new Terms(failures, exits, entries, spans, constant);
  }

  int size() {
    return failures.size() + exits.size() + entries.size() + spans.size();
  }

  Terms condensed(double width) {
    return new Terms(
        failures.condensed(width),
        exits.condensed(width),
        entries.condensed(width),
        manySpans() ? binnedSpans(width) : spans,
        constant);
  }

  /** Condensed, and its intervals too unless they are few. */
  Terms whollyCondensed(double width) {
    return new Terms(
        failures.condensed(width),
        exits.condensed(width),
        entries.condensed(width),
        spans.size() > FEW_SPANS ? binnedSpans(width) : spans,
        constant);
  }

  /** With every place moved along the line by a rising function. */
  Terms moved(DoubleUnaryOperator move) {
    return new Terms(
        failures.moved(move),
        exits.moved(move),
        entries.moved(move),
        spans.stream()
            .map(
                span ->
                    new Span(
                        move.applyAsDouble(span.from()),
                        move.applyAsDouble(span.to()),
                        span.weight()))
            .toList(),
        constant);
  }

  /** Whether condensing merges intervals too, which is good only for a starting point. */
  boolean manySpans() {
    return spans.size() > MANY_SPANS;
  }

  /** The mean interval of each bin of ends and of lengths. */
  private List<Span> binnedSpans(double width) {
    Map<Long, double[]> bins = new LinkedHashMap<>();
    for (Span span : spans) {
      long length = (long) Math.min(10_000, 4 * Math.log(span.to() - span.from()));
      double[] sums =
          bins.computeIfAbsent(((long) (span.to() / width) << 16) + length, bin -> new double[3]);
      sums[0] += span.weight() * span.from();
      sums[1] += span.weight() * span.to();
      sums[2] += span.weight();
    }
    return bins.values().stream()
        .map(sums -> new Span(sums[0] / sums[2], sums[1] / sums[2], sums[2]))
        .toList();
  }

  /** The distance from the lowest place to the highest. */
  double range() {
    double least = Math.min(failures.least(), Math.min(exits.least(), entries.least()));
    double most = Math.max(failures.most(), exits.most());
    for (Span span : spans) {
      least = Math.min(least, Double.isFinite(span.from()) ? span.from() : span.to());
      most = Math.max(most, span.to());
    }
    return most - least;
  }

  /** The rows that enter where the one before ends. Such an exit and entry cancel. */
  private static int continued(LifeData data) {
    int rows = 0;
    for (int row = 1; row < data.size(); row++) {
      rows += data.entry(row) == data.lastGood(row - 1) ? 1 : 0;
    }
    return rows;
  }

  private static void merge(Span key, double weight, List<Span> spans, Map<Span, Integer> index) {
    Integer at = index.get(key);
    if (at != null) {
      spans.set(at, new Span(key.from(), key.to(), spans.get(at).weight() + weight));
      return;
    }
    if (index.size() < MOST_MERGED_SPANS) {
      index.put(key, spans.size());
    }
    spans.add(new Span(key.from(), key.to(), weight));
  }

  private static double place(double age, boolean logarithmic) {
    return logarithmic ? Math.log(age) : age;
  }
}
