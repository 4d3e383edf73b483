package org.fleetlife.kind.lifemodel;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** A life model's answer in words. */
record ModelSentence(ModelAnalysis analysis, LifeModelResult result) {
  private static final int MODES_NAMED = 3;

  String text() {
    List<String> reasons = analysis.doubts.reasons();
    if (!reasons.isEmpty()) {
      return "This model is in doubt, so it shows neither wear nor its absence. Its first warning"
          + " says why. "
          + asFitted();
    }
    if (analysis.everyUnitCanFail()) {
      return "Every unit can fail: the share lands on 100%, so a limited population adds nothing to"
          + " the plain Weibull. "
          + tenth();
    }
    if (!analysis.isProven()) {
      return "These data do not prove more than a plain Weibull. " + asFitted();
    }
    return switch (analysis.model()) {
      case MODES -> ofModes();
      case MIXTURE -> ofMixture();
      case LIMITED -> ofLimited();
      case DELAYED -> ofDelayed();
    };
  }

  private String asFitted() {
    double lead = analysis.fit.parameters().get(0);
    return switch (analysis.model()) {
      case MODES -> "As fitted, the B10 life under all modes is %s.".formatted(age(result.b10()));
      case MIXTURE ->
          "As fitted, the weaker population is %s of the units.".formatted(Numbers.percent(lead));
      case LIMITED -> "As fitted, %s of the units can fail.".formatted(Numbers.percent(lead));
      case DELAYED -> "As fitted, nothing fails in the first %s.".formatted(age(lead));
    };
  }

  private String ofModes() {
    List<String> names = analysis.modes.names();
    List<String> sentences = new ArrayList<>();
    sentences.add("The equipment fails in %s.".formatted(Numbers.count(names.size(), "way")));
    for (int mode = 0; mode < Math.min(MODES_NAMED, names.size()); mode++) {
      Bounds shape = analysis.region.parameters().get(2 * mode);
      sentences.add(
          (shape.low() > 1
                  ? "%s comes with wear (shape %s)."
                  : shape.high() < 1
                      ? "%s strikes early, and less often with age (shape %s)."
                      : "%s may strike at any age alike (shape %s).")
              .formatted(
                  Texts.quoted(names.get(mode)),
                  Numbers.format(analysis.fit.parts().get(mode).shape(), 3)));
    }
    sentences.add(tenth());
    result.withoutEachMode().stream()
        .max(Comparator.comparingDouble(life -> requireNonNullElse(life.b10(), 0.0)))
        .ifPresent(
            life ->
                sentences.add(
                    "Without %s that age would be %s."
                        .formatted(Texts.quoted(life.mode()), age(life.b10()))));
    return String.join(" ", sentences);
  }

  private String ofMixture() {
    List<Weibull> parts = analysis.fit.parts();
    return "The units form two populations. About %s are weak, and half of those fail by %s. Half of the others last beyond %s. %s"
        .formatted(
            Numbers.percent(analysis.fit.parameters().get(0)),
            age(parts.get(0).quantile(0.5)),
            age(parts.get(1).quantile(0.5)),
            tenth());
  }

  private String ofLimited() {
    return "Only about %s of the units can fail in this way. Half of those fail by %s, and nine in ten by %s. The others show no sign of failing."
        .formatted(
            Numbers.percent(analysis.fit.parameters().get(0)),
            age(analysis.fit.parts().get(0).quantile(0.5)),
            age(analysis.fit.parts().get(0).quantile(0.9)));
  }

  private String ofDelayed() {
    return "Nothing fails in the first %s, and after that failures come faster with age. %s The mean life is %s."
        .formatted(age(analysis.fit.parameters().get(0)), tenth(), age(result.mean()));
  }

  private String tenth() {
    return (result.minimalRepair()
            ? "A tenth of all units have a first failure by %s."
            : "A tenth of all units fail by %s.")
        .formatted(age(result.b10()));
  }

  private String age(@Nullable Double value) {
    return value == null ? "an age too great to state" : Phrases.age(value, analysis.unit);
  }
}
