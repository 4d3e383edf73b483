package org.fleetlife.kind.storagelife;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.degradation.DegradationInput;
import org.fleetlife.kind.degradation.DegradationKind;
import org.fleetlife.kind.degradation.DegradationResult;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.lifefit.ObservationDataset;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** Fits a normal life to what inspections of stored equipment have found. */
@Singleton
public final class StorageLifeKind implements StudyKind<StorageLifeInput, StorageLifeResult> {
  public static final String ID = "storage-life";

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Storage life",
        "How long does it keep in storage?",
        "From inspections of stored units: the share still sound each year, and when to inspect or"
            + " re-preserve.",
        KindInfo.Topic.STORAGE,
        1,
        2,
        false);
  }

  @Override
  public Class<StorageLifeInput> inputType() {
    return StorageLifeInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    Parent parent = context.parent();
    TimeScale scale = parent == null ? TimeScale.YEARS : scaleOf(parent);
    return List.of(
        FieldGroup.of(
            "What to find",
            Field.percent("requiredSurvival", "Required share still sound")
                .initial("90")
                .optional()
                .hint("Gives the time at which to inspect or re-preserve."),
            Field.number("at", "Planned time in storage")
                .initial(scale == TimeScale.YEARS ? "10" : "")
                .hint("In the unit below. Gives the share sound by then."),
            TimeScale.field("timeUnit")),
        FieldGroup.folded(
            "Re-preserving one unit, for the load ahead",
            Field.amount("preservationCost", "Cost").optional(),
            Field.number("preservationHours", "Downtime").unit("h").optional()),
        FieldGroup.folded(
            "Bounds", Field.percent("confidence", "Confidence").initial("90").optional()));
  }

  @Override
  public List<Example<StorageLifeInput>> examples() {
    int[] found = {0, 0, 1, 1, 3, 5, 9, 12, 15, 16};
    List<Observation> rows = new ArrayList<>();
    for (int year = 1; year <= found.length; year++) {
      if (found[year - 1] > 0) {
        rows.add(Observation.foundFailed(year - 1, year).times(found[year - 1]));
      }
    }
    rows.add(Observation.suspended(found.length).times(58));
    return List.of(
        new Example<>(
            "120 units inspected yearly for ten years (synthetic)",
            new StorageLifeInput(rows, 8.0, 0.9, 0.9, TimeScale.YEARS)));
  }

  @Override
  public Outcome<StorageLifeResult> run(StorageLifeInput input, StudyContext context) {
    InputChecks checks = new InputChecks();
    checks.orZero("preservationCost", input.preservationCost());
    checks.orZero("preservationHours", input.preservationHours());
    StorageFit fit = StorageFit.of(input, new Checks().also(checks::refuseIfAny));
    StorageLifeResult result = fit.result();
    return Outcome.of(result, () -> new StorageLifeReport(fit, result).build())
        .planning(
            result.storageTime() > 0
                ? Plan.byDays(
                    Plan.Work.PRESERVATION,
                    fit.scale().days(result.storageTime()),
                    Plan.Restart.OWN_WORK)
                : null);
  }

  @Override
  public int plansSinceVersion() {
    return 2;
  }

  @Override
  public Optional<Dataset<StorageLifeInput>> dataset() {
    return Optional.of(
        new ObservationDataset<>(
            StorageLifeInput::observations, StorageLifeInput::withObservations, "timeUnit"));
  }

  @Override
  public Set<String> parentKinds() {
    return Set.of(DegradationKind.ID);
  }

  @Override
  public Map<String, Object> inherit(Parent parent) {
    return Map.of("timeUnit", scaleOf(parent).code());
  }

  @Override
  public StorageLifeInput inheritRows(StorageLifeInput input, Parent parent) {
    return input
        .withObservations(DegradationLives.of(parent.result(DegradationResult.class)))
        .in(scaleOf(parent));
  }

  private static TimeScale scaleOf(Parent parent) {
    return TimeScale.orYears(parent.input(DegradationInput.class).timeUnit());
  }
}
