package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.repair.Practice;
import org.fleetlife.study.Parent;
import org.jspecify.annotations.Nullable;

/** A saved life fit, as a decision that draws on it sees it. Its rows are read only when needed. */
public final class FittedLife {
  private final Parent parent;
  private final LifeFitResult result;
  private @Nullable LifeData data;
  private @Nullable Double fixedShape;
  private @Nullable LifeFit fit;

  private FittedLife(Parent parent, LifeFitResult result) {
    this.parent = parent;
    this.result = result;
  }

  /** The fit of a parent of the kind life-fit, or a refusal if it holds only a bound. */
  public static FittedLife of(Parent parent) {
    LifeFitResult result = parent.result(LifeFitResult.class);
    Require.that(
        result.failures() > 0,
        "from",
        "That fit has no failures, so it gives a lower bound and no estimate. For a cautious plan,"
            + " start the study without it and type in its shape and its bound on the scale.");
    return new FittedLife(parent, result);
  }

  public LifeDistribution distribution() {
    Family family = Family.parse("distribution", result.distribution());
    return family.of(
        family.parameterNames().stream()
            .mapToDouble(name -> requireNonNull(result.parameters().get(name)))
            .toArray());
  }

  /** The parameters by their names in the API. */
  public Map<String, Double> parameters() {
    return distribution().parameters();
  }

  /** Whether units went on after a failure at the age that they had. */
  public boolean minimalRepair() {
    return result.minimalRepair();
  }

  public long failures() {
    return result.failures();
  }

  public long units() {
    return result.units();
  }

  public LifeData data() {
    if (data == null) {
      LifeFitInput input = parent.input(LifeFitInput.class);
      fixedShape = input.fixedShape();
      data = Observations.toData(input.observations());
    }
    return data;
  }

  /** Why the fit may not suit its data. One that was saved without a check is checked now. */
  public List<String> doubts() {
    FitCheck check = result.fitCheck();
    if (check == null) {
      check =
          new LifeFitKind()
              .run(parent.input(LifeFitInput.class), parent.context())
              .result()
              .fitCheck();
    }
    return requireNonNull(check).reasons();
  }

  /** The planned renewals that its rows show. */
  public Practice practice() {
    return Histories.of(requireNonNull(parent.input(LifeFitInput.class).observations()))
        .repairLog()
        .map(log -> Practice.of(log.asLogged()))
        .orElse(Practice.NONE);
  }

  /** A thousand distributions of the fit's family that the data might have come from. */
  public List<LifeDistribution> draws(long seed) {
    return fit().draws(seed);
  }

  /** A sentence for a report on how the draws are made. */
  public String drawMethod() {
    return fit().drawMethod().sentence();
  }

  private LifeFit fit() {
    if (fit == null) {
      LifeData rows = data();
      fit =
          fixedShape == null
              ? LifeFit.of(rows, distribution().family())
              : LifeFit.withShape(rows, fixedShape);
    }
    return fit;
  }
}
