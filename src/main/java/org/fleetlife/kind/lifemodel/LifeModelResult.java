package org.fleetlife.kind.lifemodel;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.lifefit.FitCheck;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.kind.lifefit.models.ModelParameters;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a life model.
 *
 * @param aiccLead how far its AICc lies below the plain Weibull's; null where the rows are too few
 * @param b10 the age by which a tenth have failed; null where so many never do
 * @param mean null where a share never fails
 * @param minimalRepair whether units went on after a failure at the age that they had
 * @param withoutEachMode for competing modes, the life that would be left were each one removed
 * @param comparison the plain Weibull and every model that has an estimate, the best first
 */
public record LifeModelResult(
    LifeModel model,
    ModelParameters parameters,
    ModelBounds bounds,
    double confidence,
    double logLikelihood,
    @Nullable Double aicc,
    @Nullable Double aiccLead,
    @Nullable Double b10,
    @Nullable Double mean,
    long failures,
    long suspensions,
    long deadOnArrival,
    long units,
    boolean minimalRepair,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<WithoutMode> withoutEachMode,
    List<RankedModel> comparison,
    FitCheck fitCheck,
    List<String> warnings)
    implements StudyResult {
  /** A mode, and the life under all the others. */
  public record WithoutMode(
      String mode, long failures, @Nullable Double b10, @Nullable Double mean) {}

  /** One model's fit to the same data. The plain Weibull goes by {@code weibull}. */
  public record RankedModel(
      String model,
      int parameters,
      double logLikelihood,
      @Nullable Double aiccLead,
      @Nullable Double b10) {}
}
