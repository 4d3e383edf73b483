package org.fleetlife.kind.fleetforecast;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** Forecasts a fleet's failures, and the spares to stock for them. */
@Singleton
public final class FleetForecastKind implements StudyKind<FleetForecastInput, FleetForecastResult> {
  static final String ID = "fleet-forecast";

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Fleet forecast",
        "How many failures are coming, and what should we stock?",
        "From a life fit and each unit's age and usage: failures by month, spares by component,"
            + " and the units most at risk.",
        KindInfo.Topic.FAILURES,
        2,
        2,
        true);
  }

  @Override
  public Class<FleetForecastInput> inputType() {
    return FleetForecastInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    Parent parent = context.parent();
    boolean renewed = parent != null && !FittedLife.of(parent).minimalRepair();
    List<FieldGroup> groups = new ArrayList<>();
    if (parent == null || !inherit(parent).isEmpty()) {
      groups.add(
          FieldGroup.of(
              "Weibull life",
              Field.number("shape", "Shape"),
              Field.number("scale", "Scale").unit(context.usageUnit().symbol())));
    }
    groups.add(
        FieldGroup.of(
            "Forecast",
            Field.number("months", "Period").unit("months").initial("12").optional(),
            Field.percent("serviceLevel", "Service level")
                .initial("95")
                .hint("The chance that the spares last the whole period."),
            Field.select(
                    "restoration",
                    "After a failure",
                    List.of(
                        new Field.Option("minimal", "Repaired, and keeps its age"),
                        new Field.Option("renewed", "Replaced, and starts as new")))
                .initial(renewed ? "renewed" : "minimal"),
            Field.amount("plannedInterval", "Renew at an age of")
                .unit(context.usageUnit().symbol())
                .optional()
                .hint(
                    "Empty follows the plans in force for the records chosen. 0 forecasts with no"
                        + " planned work.")));
    return groups;
  }

  @Override
  public List<Example<FleetForecastInput>> examples() {
    List<FleetForecastInput.UnitOutlook> units =
        IntStream.rangeClosed(1, 24)
            .mapToObj(
                i ->
                    new FleetForecastInput.UnitOutlook(
                        "P-" + i, 200.0 * (i * 7 % 24), 900.0 + 150 * (i % 5)))
            .toList();
    return Arrays.stream(FleetForecastInput.Repair.values())
        .map(
            repair ->
                new Example<>(
                    "Synthetic: 24 pumps, "
                        + (repair == FleetForecastInput.Repair.MINIMAL ? "repaired" : "replaced")
                        + " at each failure",
                    new FleetForecastInput(2.4, 4500.0, units, 0.95, repair, 12.0, null)))
        .toList();
  }

  @Override
  public Optional<Dataset<FleetForecastInput>> dataset() {
    return Optional.of(new OutlookDataset());
  }

  @Override
  public Set<String> parentKinds() {
    return FittedLife.KINDS;
  }

  /** Other laws have no shape and scale to fill in; the run reads them from the parent. */
  @Override
  public Map<String, Object> inherit(Parent parent) {
    return FittedLife.of(parent).law() instanceof Weibull weibull
        ? new LinkedHashMap<>(weibull.parameters())
        : Map.of();
  }

  @Override
  public Outcome<FleetForecastResult> run(FleetForecastInput input, StudyContext context) {
    FleetOutlook outlook = new FleetOutlook(input, context);
    FleetForecastResult result = outlook.result();
    return Outcome.of(
            result, () -> new FleetForecastReport(outlook, result, context.usageUnit()).build())
        .doubting(outlook.doubts);
  }
}
