package org.fleetlife.kind.examination;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;

/**
 * Where late failures cost more, their mean cost makes a longer interval look cheaper than it is.
 */
final class RisingCosts implements Sign {
  private static final int FEWEST = 20;
  private static final double CHANCE = 0.01;
  private static final double CLEARLY = 1.25;

  @Override
  public Optional<Caution> look(Examination log) {
    if (log.advice().stream()
        .flatMap(advice -> advice.choices().stream())
        .noneMatch(choice -> choice.change() == Choice.Change.LENGTHEN)) {
      return Optional.empty();
    }
    Ages ages = log.weighed().orElseThrow().ages();
    List<Stretch> rows = log.rows();
    // On logarithms, since a few large bills would otherwise decide.
    SimpleRegression costByAge = new SimpleRegression();
    int[] costed =
        ages.rows().filter(row -> rows.get(row).failed() && rows.get(row).cost() > 0).toArray();
    Arrays.stream(costed)
        .forEach(
            row ->
                costByAge.addData(ages.time().applyAsDouble(row), Math.log(rows.get(row).cost())));
    if (costed.length < FEWEST
        || !(costByAge.getSlope() > 0 && costByAge.getSignificance() < CHANCE)) {
      return Optional.empty();
    }
    double middle = Advice.median(Arrays.stream(costed).mapToDouble(ages.time()).toArray());
    Map<Boolean, Double> means =
        Arrays.stream(costed)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    row -> ages.time().applyAsDouble(row) >= middle,
                    Collectors.averagingDouble(row -> rows.get(row).cost())));
    double early = requireNonNull(means.get(false));
    double late = requireNonNull(means.get(true));
    if (late < CLEARLY * early) {
      return Optional.empty();
    }
    log.freeze();
    return Optional.of(
        new Caution(
            "rising-costs",
            "Failures cost more with age: of %s with a cost, those before %s cost %s on average, and the later ones %s."
                .formatted(
                    Numbers.count(costed.length),
                    log.age(middle),
                    Numbers.format(early, 2),
                    Numbers.format(late, 2)),
            "A longer interval would bring the dearest ones, so today's stays.",
            Params.NONE.with("kind", EventKind.FAILURE)));
  }
}
