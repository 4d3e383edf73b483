package org.fleetlife.kind.degradation;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.kind.degradation.DegradationInput.Measured;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.storage.StorageHistory;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.study.KindSource;
import org.jspecify.annotations.Nullable;

/** Supplies a type's measurements, each with its parameter's nominal value and limit. */
@Singleton
class DegradationSource extends KindSource<DegradationInput> {
  private final StorageHistory history;

  DegradationSource(StorageHistory history) {
    super(DegradationKind.ID, RecordTopic.STORAGE);
    this.history = history;
  }

  @Override
  public Drawn<DegradationInput> draw(DegradationInput input, RecordScope scope) {
    TimeScale.requireYears(input.timeUnit());
    List<StorageHistory.Reading> readings = history.readings(scope);
    Require.that(
        !readings.isEmpty(),
        "records",
        "There are no measurements of "
            + scope.describe()
            + " in storage. Add them on a lot's page, or import them.");
    long parameters = readings.stream().map(StorageHistory.Reading::assembly).distinct().count();
    boolean overridden = input.nominal() != null || input.limit() != null;
    Require.that(
        !overridden || parameters == 1,
        input.limit() == null ? "nominal" : "limit",
        "These records hold several parameters, each with its own nominal value and limit. Leave"
            + " both empty, or choose one component.");
    List<@Nullable Measured> rows = new ArrayList<>();
    for (StorageHistory.Reading each : readings) {
      rows.add(
          new Measured(
              each.unit(),
              each.years(),
              each.value(),
              each.assembly(),
              requireNonNullElse(input.nominal(), each.nominal()),
              requireNonNullElse(input.limit(), each.limit())));
    }
    String note =
        "Drawn from %s of %s. Time runs from the day each lot was placed.%s"
            .formatted(
                Numbers.count(rows.size(), "measurement"),
                Numbers.count(parameters, "parameter"),
                overridden ? " The values given here replace the parameter's own." : "");
    return new Drawn<>(input.withMeasurements(rows), List.of(note), List.of());
  }
}
