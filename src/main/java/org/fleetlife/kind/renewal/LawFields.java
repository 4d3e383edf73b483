package org.fleetlife.kind.renewal;

import java.util.List;
import org.fleetlife.web.Field;

/** The form's fields for a {@link Law}: a choice, and the parameters of what is chosen. */
public final class LawFields {
  private static final List<Field.Option> LAWS =
      List.of(
          new Field.Option("weibull", "Weibull"),
          new Field.Option("exponential", "Exponential"),
          new Field.Option("erlang", "Erlang"),
          new Field.Option("lognormal", "Lognormal"),
          new Field.Option("normal", "Normal"),
          new Field.Option("fixed", "Fixed"));

  private LawFields() {}

  public static Field choice(String path, String label) {
    return Field.select(path + ".distribution", label, LAWS);
  }

  /** The choice with its parameters, whose labels start with the choice's own. */
  public static List<Field> withParameters(Field choice, String unit) {
    return List.of(
        choice,
        parameter(choice, "shape", "shape", "weibull"),
        parameter(choice, "scale", "scale", "weibull").unit(unit),
        parameter(choice, "mean", "mean", "exponential", "erlang", "normal").unit(unit),
        parameter(choice, "phases", "phases", "erlang").hint("The more, the less it varies."),
        parameter(choice, "standardDeviation", "standard deviation", "normal").unit(unit),
        parameter(choice, "mu", "μ", "lognormal").hint("The mean of its natural logarithm."),
        parameter(choice, "sigma", "σ", "lognormal").hint("That logarithm's standard deviation."),
        parameter(choice, "value", "length", "fixed").unit(unit));
  }

  private static Field parameter(Field choice, String name, String label, String... laws) {
    return Field.number(choice.name().replace("distribution", name), choice.label() + ": " + label)
        .when(choice.name(), laws);
  }
}
