package org.fleetlife.model.life;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fleetlife.model.Refusal;

/** The distributions that can be fitted. Each is a location-scale family in t or in ln t. */
public enum Family {
  WEIBULL("Weibull", "shape", "scale"),
  LOGNORMAL("Lognormal", "mu", "sigma"),
  NORMAL("Normal", "mean", "standardDeviation"),
  EXPONENTIAL("Exponential", "mean");

  private final String label;
  private final String parameterNames;

  Family(String label, String... parameterNames) {
    this.label = label;
    this.parameterNames = String.join(" ", parameterNames);
  }

  /** The family with this code, or a refusal that names the field. */
  public static Family parse(String field, String code) {
    return Arrays.stream(values())
        .filter(family -> family.code().equals(code))
        .findFirst()
        .orElseThrow(
            () -> new Refusal(field, "Must be weibull, lognormal, normal or exponential."));
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** The name inside a sentence. */
  public String noun() {
    return this == WEIBULL ? label : code();
  }

  public List<String> parameterNames() {
    return List.of(parameterNames.split(" "));
  }

  /** Values given in the order of the parameters, under the parameters' names. */
  public <T> Map<String, T> named(List<T> values) {
    Map<String, T> named = new LinkedHashMap<>();
    parameterNames().forEach(name -> named.put(name, values.get(named.size())));
    return named;
  }

  /** The member with these parameters, in the order of their names. */
  public LifeDistribution of(double... parameters) {
    return switch (this) {
      case WEIBULL -> new Weibull(parameters[0], parameters[1]);
      case LOGNORMAL -> new Lognormal(parameters[0], parameters[1]);
      case NORMAL -> new Normal(parameters[0], parameters[1]);
      case EXPONENTIAL -> new Exponential(parameters[0]);
    };
  }
}
