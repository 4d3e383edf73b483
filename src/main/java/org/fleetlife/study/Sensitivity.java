package org.fleetlife.study;

import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** Which input moves a decision most: each is varied by a fifth, one at a time. */
final class Sensitivity {
  private static final double STEP = 0.2;

  /** A relative change this small is a solver's rounding. */
  private static final double NO_MOVE = 1e-6;

  private Sensitivity() {}

  static <I> Optional<Picture> chart(
      StudyKind<I, ?> kind, I input, StudyContext context, Outcome.@Nullable Headline headline) {
    Double base = headline == null ? null : Numbers.finiteOrNull(headline.value());
    if (headline == null || base == null) {
      return Optional.empty();
    }
    ObjectNode json = (ObjectNode) Json.tree(input);
    // With no parent, a run makes no draws.
    StudyContext alone = new StudyContext(context.usageUnit(), null, context.seed());
    List<FieldGroup> groups = kind.form(context);
    List<BarChart.Bar> bars = new ArrayList<>();
    boolean complements = false;
    for (Field field : FieldGroup.fieldsOf(groups)) {
      double value = Json.at(json, field.name()).doubleValue();
      if (headline.inputs().contains(field.name()) && value != 0) {
        boolean nearOne = field.type() == Field.Type.PERCENT && value > 0.5 && value <= 1;
        complements |= nearOne;
        double step = STEP * (nearOne ? 1 - value : value);
        bars.add(
            new BarChart.Bar(
                FieldGroup.fullLabel(groups, field),
                Arrays.asList(
                    at(kind, json, field, value - step, alone),
                    at(kind, json, field, value + step, alone))));
      }
    }
    Predicate<BarChart.Bar> still =
        bar -> !bar.values().contains(null) && swing(bar, base) <= NO_MOVE * Math.abs(base);
    String unmoved =
        bars.stream().filter(still).map(BarChart.Bar::label).collect(Collectors.joining("; "));
    bars.removeIf(still);
    if (bars.stream().allMatch(bar -> swing(bar, base) == 0)) {
      return Optional.empty();
    }
    bars.sort(Comparator.comparingDouble(bar -> -swing(bar, base)));
    boolean gaps = bars.stream().anyMatch(bar -> bar.values().contains(null));
    String caption =
        "Each input alone is made 20% lower and 20% higher."
            + (complements
                ? " For a share above 50%, it is the shortfall that is varied: 99% becomes 98.8%"
                    + " and 99.2%."
                : "")
            + (gaps ? " Where a bar is missing, the changed input has no such answer." : "")
            + (unmoved.isEmpty() ? "" : " These do not move it: " + unmoved + ".");
    return Optional.of(
        new BarChart(
            "Which input moves the answer most",
            caption,
            headline.label(),
            base,
            List.of("Input lower", "Input higher"),
            bars));
  }

  private static <I> @Nullable Double at(
      StudyKind<I, ?> kind, ObjectNode json, Field field, double value, StudyContext context) {
    ObjectNode varied = json.deepCopy();
    Json.put(varied, field.name(), DoubleNode.valueOf(value));
    try {
      Outcome.Headline headline =
          Runs.run(kind, Json.bind(varied, kind.inputType()), context).headline();
      return headline == null ? null : Numbers.finiteOrNull(headline.value());
    } catch (Refusal noAnswerThere) {
      return null;
    }
  }

  private static double swing(BarChart.Bar bar, double base) {
    return bar.values().stream()
        .filter(Objects::nonNull)
        .mapToDouble(value -> Math.abs(value - base))
        .sum();
  }
}
