package org.fleetlife.kind.runinduration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fleetlife.model.Require;
import org.fleetlife.model.runin.SparesKit;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.study.report.Listing;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The run-in's spares, part by part.
 *
 * @param lines the commonest failures first; none where no failure names a component
 * @param chance that no part runs out
 */
record Kit(List<RunInDurationResult.KitLine> lines, double chance) {
  private static final int MOST_PARTS = 1000;

  /** The failures so far by component, or a refusal that names the faulty entry. */
  static Map<String, Long> counts(@Nullable List<RunInDurationInput.PartFailures> given) {
    Map<String, Long> counts = new TreeMap<>();
    if (given == null) {
      return counts;
    }
    Require.that(given.size() <= MOST_PARTS, "components", "Give 1,000 components at most.");
    for (int i = 0; i < given.size(); i++) {
      String path = "components[" + i + "]";
      RunInDurationInput.PartFailures part = Require.given(path, given.get(i));
      long failures = Require.given(path + ".failures", part.failures());
      Require.that(
          failures >= 1 && failures <= 1_000_000_000,
          path + ".failures",
          "Must be from 1 to 1,000,000,000.");
      counts.merge(Require.given(path + ".name", Texts.trimmed(part.name())), failures, Long::sum);
    }
    return counts;
  }

  /** Splits the expected failures by each component's share of those so far. */
  static Kit of(Map<String, Long> counts, double expected, double serviceLevel) {
    List<Map.Entry<String, Long>> parts =
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .toList();
    double all = parts.stream().mapToDouble(Map.Entry::getValue).sum();
    double[] shares = parts.stream().mapToDouble(part -> part.getValue() / all).toArray();
    SparesKit kit =
        SparesKit.of(Arrays.stream(shares).map(share -> share * expected).toArray(), serviceLevel);
    return new Kit(
        IntStream.range(0, shares.length)
            .mapToObj(
                i ->
                    new RunInDurationResult.KitLine(
                        parts.get(i).getKey(),
                        kit.spares().get(i),
                        shares[i],
                        shares[i] * expected))
            .toList(),
        kit.chance());
  }

  /** The kit of a result that has one. */
  static Table table(RunInDurationResult result) {
    return new Listing<>("The spares kit, part by part", result.kit())
        .column("Component", line -> Cell.text(line.component()))
        .column("Share of run-in failures so far", line -> Cell.percent(line.share()))
        .column("Expected failures", line -> Cell.fixed(line.expectedFailures(), 2))
        .column("Spares", line -> Cell.count(line.spares()))
        .withNote(
            "With these %s, the chance that no part runs out is %s. One part cannot stand in for another, so a kit holds more than the plain count of spares. The rate and the shares are taken as known."
                .formatted(
                    Numbers.count(size(result), "spare"), Numbers.percent(result.kitChance())));
  }

  static long size(RunInDurationResult result) {
    return result.kit().stream().mapToLong(RunInDurationResult.KitLine::spares).sum();
  }
}
