package org.fleetlife.kind.lifemodel;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.model.life.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * Two-sided profile-likelihood bounds, under the names of the parameters. A side that has no limit
 * is null.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ModelBounds(
    @Nullable List<@Nullable Double> share,
    @Nullable List<@Nullable Double> delay,
    @Nullable List<@Nullable Double> shape,
    @Nullable List<@Nullable Double> scale,
    @Nullable Part first,
    @Nullable Part second,
    @Nullable Map<String, Part> modes,
    List<@Nullable Double> b10) {
  /** Of one Weibull. */
  public record Part(List<@Nullable Double> shape, List<@Nullable Double> scale) {}

  static ModelBounds of(LifeModel model, List<Bounds> all, List<String> names, Bounds tenth) {
    List<Part> parts = new ArrayList<>();
    for (int i = all.size() % 2; i < all.size(); i += 2) {
      parts.add(new Part(all.get(i).asList(), all.get(i + 1).asList()));
    }
    List<@Nullable Double> lead = all.get(0).asList();
    List<@Nullable Double> b10 = tenth.asList();
    Part one = parts.get(0);
    return switch (model) {
      case MODES -> {
        Map<String, Part> modes = new LinkedHashMap<>();
        names.forEach(name -> modes.put(name, parts.get(modes.size())));
        yield new ModelBounds(null, null, null, null, null, null, modes, b10);
      }
      case MIXTURE -> new ModelBounds(lead, null, null, null, one, parts.get(1), null, b10);
      case LIMITED -> new ModelBounds(lead, null, one.shape(), one.scale(), null, null, null, b10);
      case DELAYED -> new ModelBounds(null, lead, one.shape(), one.scale(), null, null, null, b10);
    };
  }
}
