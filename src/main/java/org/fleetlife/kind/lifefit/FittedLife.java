package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fleetlife.kind.lifefit.models.FittedModel;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.compound.LawDraws;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.repair.Practice;
import org.fleetlife.study.Parent;
import org.jspecify.annotations.Nullable;

/**
 * A saved life fit or life model, as a decision that draws on it sees it. Its rows are read only
 * when needed.
 */
public final class FittedLife {
  /** The kinds of study that it can be. */
  public static final Set<String> KINDS = Set.of(LifeFitKind.ID, LifeModel.KIND);

  private final Parent parent;
  private final Summary summary;
  private final @Nullable FittedModel model;
  private @Nullable LifeData data;
  private @Nullable LifeFit fit;
  private @Nullable LawDraws modelDraws;

  /** The fields that the results of both kinds have. */
  private record Summary(
      long failures, long units, boolean minimalRepair, @Nullable FitCheck fitCheck) {}

  private FittedLife(Parent parent) {
    this.parent = parent;
    if (parent.kind().equals(LifeModel.KIND)) {
      model = parent.result(FittedModel.class);
      summary =
          new Summary(model.failures(), model.units(), model.minimalRepair(), model.fitCheck());
    } else {
      model = null;
      LifeFitResult plain = parent.result(LifeFitResult.class);
      summary =
          new Summary(plain.failures(), plain.units(), plain.minimalRepair(), plain.fitCheck());
    }
  }

  /** The fit of a parent of one of the {@link #KINDS}, or a refusal if it holds only a bound. */
  public static FittedLife of(Parent parent) {
    FittedLife life = new FittedLife(parent);
    Require.that(
        life.failures() > 0,
        "from",
        "That fit has no failures, so it gives a lower bound and no estimate. For a cautious plan,"
            + " start the study without it and type in its shape and its bound on the scale.");
    return life;
  }

  public LifeLaw law() {
    return model == null ? distribution() : model.parameters().law(model.model());
  }

  /** Empty for a fit of one of the plain families. */
  public Optional<FittedModel> model() {
    return Optional.ofNullable(model);
  }

  /** The law of a plain life fit. A richer model is refused. */
  public LifeDistribution distribution() {
    Require.that(
        model == null, "from", "This needs a plain life fit, and that study is a richer model.");
    LifeFitResult result = parent.result(LifeFitResult.class);
    Family family = Family.parse("distribution", result.distribution());
    return family.of(
        family.parameterNames().stream()
            .mapToDouble(name -> requireNonNull(result.parameters().get(name)))
            .toArray());
  }

  /** The parameters of a plain life fit, by their names in the API. */
  public Map<String, Double> parameters() {
    return distribution().parameters();
  }

  /** Whether units went on after a failure at the age that they had. */
  public boolean minimalRepair() {
    return summary.minimalRepair();
  }

  public long failures() {
    return summary.failures();
  }

  public long units() {
    return summary.units();
  }

  public LifeData data() {
    if (data == null) {
      data = Observations.toData(rows());
    }
    return data;
  }

  /** Why the fit may not suit its data. One that was saved without a check is checked now. */
  public List<String> doubts() {
    FitCheck check = summary.fitCheck();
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
    return Histories.of(rows())
        .repairLog()
        .map(log -> Practice.of(log.asLogged()))
        .orElse(Practice.NONE);
  }

  /** A thousand distributions of a plain fit's family that the data might have come from. */
  public List<LifeDistribution> draws(long seed) {
    return fit().draws(seed);
  }

  /** A thousand laws that the data might have come from, whatever was fitted. */
  public List<LifeLaw> lawDraws(long seed) {
    return drawer().draw(seed);
  }

  /** A sentence for a report on how the draws are made. */
  public String drawMethod() {
    return drawer().method().sentence();
  }

  private LawDraws drawer() {
    if (model == null) {
      return LawDraws.of(fit());
    }
    if (modelDraws == null) {
      modelDraws = model.model().fit(rows(), data()).draws();
    }
    return modelDraws;
  }

  private LifeFit fit() {
    if (fit == null) {
      Family family = distribution().family();
      Double fixedShape = parent.input(LifeFitInput.class).fixedShape();
      fit = fixedShape == null ? LifeFit.of(data(), family) : LifeFit.withShape(data(), fixedShape);
    }
    return fit;
  }

  private List<Observation> rows() {
    LifeSample sample =
        model == null ? parent.input(LifeFitInput.class) : parent.input(LifeSample.class);
    return requireNonNull(sample.observations());
  }
}
