package org.fleetlife.model.storage;

import java.util.List;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;

/** A factor whose effect the rows cannot show: it never varies, or others determine it. */
public final class UnusableFactor extends Refusal {
  private static final long serialVersionUID = 1;

  private UnusableFactor(List<Problem> problems) {
    super(problems);
  }

  static UnusableFactor constant(List<String> names) {
    return new UnusableFactor(
        names.stream()
            .map(
                name ->
                    new Problem(
                        "factors." + name,
                        "The factor “%s” is constant, so its effect cannot be estimated."
                            .formatted(name)))
            .toList());
  }

  static UnusableFactor collinear(String name, List<String> others) {
    return new UnusableFactor(
        List.of(
            new Problem(
                "factors." + name,
                ("The factor “%s” is collinear with “%s”: one follows from the other, so their"
                        + " effects cannot be told apart.")
                    .formatted(name, String.join("” and “", others)))));
  }
}
