package org.fleetlife.kind.lifefit.models;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.compound.CompoundFit;
import org.fleetlife.model.life.law.Delayed;
import org.fleetlife.model.life.law.Limited;
import org.fleetlife.model.life.law.Mixture;
import org.fleetlife.model.life.law.TwoRisks;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a richer model. Each model has only its own.
 *
 * @param share of a mixture, the first population's; of a limited population, those that can fail
 * @param first of a mixture, the population with the smaller scale
 * @param modes by name, the commonest first
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ModelParameters(
    @Nullable Double share,
    @Nullable Double delay,
    @Nullable Double shape,
    @Nullable Double scale,
    @Nullable Part first,
    @Nullable Part second,
    @Nullable Map<String, Part> modes) {
  /** One Weibull. */
  public record Part(@Nullable Double shape, @Nullable Double scale) {
    Weibull law() {
      return new Weibull(requireNonNull(shape), requireNonNull(scale));
    }
  }

  /** The names are those of the fit's modes, where it has any. */
  public static ModelParameters of(LifeModel model, CompoundFit fit, List<String> names) {
    List<Part> parts =
        fit.parts().stream().map(part -> new Part(part.shape(), part.scale())).toList();
    Double lead = fit.parameters().get(0);
    Part one = parts.get(0);
    return switch (model) {
      case MODES -> {
        Map<String, Part> modes = new LinkedHashMap<>();
        names.forEach(name -> modes.put(name, parts.get(modes.size())));
        yield new ModelParameters(null, null, null, null, null, null, modes);
      }
      case MIXTURE -> new ModelParameters(lead, null, null, null, one, parts.get(1), null);
      case LIMITED -> new ModelParameters(lead, null, one.shape(), one.scale(), null, null, null);
      case DELAYED -> new ModelParameters(null, lead, one.shape(), one.scale(), null, null, null);
    };
  }

  /** For parameters that are known to be whole and sound. */
  public LifeLaw law(LifeModel model) {
    return switch (model) {
      case MODES -> TwoRisks.ofAll(requireNonNull(modes).values().stream().map(Part::law).toList());
      case MIXTURE ->
          new Mixture(
              requireNonNull(share), requireNonNull(first).law(), requireNonNull(second).law());
      case LIMITED -> new Limited(requireNonNull(share), new Part(shape, scale).law());
      case DELAYED -> new Delayed(requireNonNull(delay), new Part(shape, scale).law());
    };
  }
}
