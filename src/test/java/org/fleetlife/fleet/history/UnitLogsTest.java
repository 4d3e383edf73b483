package org.fleetlife.fleet.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UnitLogsTest {
  @Inject UnitLogs logs;
  @Inject Sql sql;

  @Test
  void eventsComeBackByDateWithEveryField() {
    TestFleet fleet = TestFleet.of(Api.as("engineer"), "hours");
    long unit = sql.number("select id from unit where serial = ?", fleet.unit());
    long component =
        sql.number(
            "insert into component (type_id, name) select type_id, 'Seal' from unit where id = ?"
                + " returning id",
            unit);
    List<Long> ids =
        sql.list(
            """
            insert into event (unit_id, date, kind, meter, new_meter, component_id, restoration) values
              (%1$d, '2024-01-01', 'meter_replaced', 0.1, 7, null, null),
              (%1$d, '1900-01-01', 'failure', null, null, %2$d, 'renewed'),
              (%1$d, '2024-01-01', 'retired', 1e12, null, null, 'minimal') returning id
            """
                .formatted(unit, component),
            row -> row.getLong(1));
    int day = (int) LocalDate.of(2024, 1, 1).toEpochDay();

    assertThat(logs.ofUnits(List.of(unit)).get(0).events())
        .containsExactly(
            new LoggedEvent(ids.get(1), -25_567, EventKind.FAILURE, Double.NaN, 0, component, true),
            new LoggedEvent(ids.get(0), day, EventKind.METER_REPLACED, 0.1, 7, 0, false),
            new LoggedEvent(ids.get(2), day, EventKind.RETIRED, 1e12, 0, 0, false));

    logs.refuseBeyond(3, "u.id = " + unit, null);
    logs.refuseBeyond(2, "u.id = " + unit, LocalDate.of(2023, 1, 1));
    assertThatThrownBy(() -> logs.refuseBeyond(2, "u.id = " + unit, null))
        .hasMessageContaining("more than 2 events");
    sql.update("delete from event where unit_id = ?", unit);
  }
}
