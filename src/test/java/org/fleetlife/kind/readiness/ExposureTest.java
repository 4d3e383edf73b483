package org.fleetlife.kind.readiness;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.UnitLog;
import org.junit.jupiter.api.Test;

class ExposureTest {
  @Test
  void inMidLifeStandbyLosesOnlyTheHoursRunSinceTheFirstEvent() {
    List<LoggedEvent> events =
        List.of(
            new LoggedEvent(1, 500, EventKind.READING, 2100, 0, 0, false),
            new LoggedEvent(2, 510, EventKind.READING, 2140, 0, 0, false));
    UnitLog unit = new UnitLog(1, "A", true, null, LocalDate.EPOCH, 2000, events);
    RecordScope scope =
        new RecordScope(
            List.of(new RecordScope.Named(1, "Type")), UsageUnit.HOURS, null, null, null, null);
    // Ten days are 240 hours, of which it ran 40.
    assertThat(Exposure.of(FleetLog.of(List.of(unit), scope)))
        .isEqualTo(new Exposure(140, 200, List.of()));
    UnitLog dated =
        new UnitLog(
            1, "A", true, null, LocalDate.EPOCH, 0, events, false, LocalDate.ofEpochDay(505));
    assertThat(Exposure.of(FleetLog.of(List.of(dated), scope)))
        .isEqualTo(new Exposure(20, 100, List.of()));
  }
}
