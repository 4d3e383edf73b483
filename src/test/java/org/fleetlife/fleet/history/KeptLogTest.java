package org.fleetlife.fleet.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class KeptLogTest {
  @Inject UnitLogs logs;
  @Inject Sql sql;

  private final Api api = Api.admin();
  private final TestFleet fleet = TestFleet.of(api, "km", "Seal");
  private final List<String> conditions = new ArrayList<>();
  private KeptLog kept;
  private List<String> serials;

  @BeforeEach
  void keepAFleet() {
    serials = fleet.wearOut();
    kept = new KeptLog(sql, 1);
    assertThat(readsTheWholeType()).isTrue();
  }

  @Test
  void aChangeToOneUnitIsCaughtUpWithoutReadingTheRest() {
    now();
    assertThat(conditions).isEmpty();
    long event = fleet.log(serials.get(1), "2024-01-02", "failure", 3400, "component", "Seal").id();
    String other = TestFleet.of(api, "km").type();
    now();
    List<Supplier<Reply>> changes =
        List.of(
            () -> fleet.log(serials.get(1), "2024-01-03", "reading", 3500),
            () ->
                api.put(
                    "/events/" + event,
                    Map.of(
                        "serial",
                        serials.get(2),
                        "date",
                        "2024-02-01",
                        "kind",
                        "failure",
                        "meter",
                        3600,
                        "reason",
                        "Wrong unit")),
            () -> api.post("/events/" + event + "/void", Map.of("reason", "Twice")),
            () -> api.post("/units", Map.of("serial", Api.unique("A"), "type", fleet.type())),
            () ->
                api.put(
                    unit(1),
                    Map.of("serial", Api.unique("Z"), "type", fleet.type(), "reason", "Renamed")),
            () ->
                api.put(
                    unit(2), Map.of("serial", serials.get(2), "type", other, "reason", "Moved")));
    for (Supplier<Reply> change : changes) {
      List<UnitLog> before = now();
      assertThat(change.get().status()).isIn(200, 201);
      assertThat(readsTheWholeType()).isFalse();
      assertThat(now()).isNotEqualTo(before);
    }
  }

  @Test
  void aChangeInBulkIsReadWhole() {
    long file =
        api.post(
                "/imports/events",
                "serial,date,event,meter\n" + serials.get(0) + ",2024-05-01,failure,4000\n")
            .expect(200)
            .json()
            .get("id")
            .asLong();
    assertThat(readsTheWholeType()).isTrue();
    api.post("/imports/" + file + "/undo", Map.of("reason", "Wrong file")).expect(200);
    assertThat(readsTheWholeType()).isTrue();
    api.put(
            "/types/" + fleet.typeId(),
            Map.of("name", fleet.type(), "usageUnit", "hours", "reason", "Wrong unit"))
        .expect(200);
    assertThat(readsTheWholeType()).isTrue();
  }

  @Test
  void anEventAddedInTheDatabaseIsSeenAndOneRolledBackIsNotKept() {
    String insert =
        "insert into event (unit_id, date, kind, meter) select id, '2024-06-01', 'failure', 5000"
            + " from unit where serial = ?";
    List<UnitLog> before = now();
    QuarkusTransaction.begin();
    sql.update(insert, serials.get(1));
    assertThat(now()).isNotEqualTo(before);
    QuarkusTransaction.rollback();
    assertThat(now()).isEqualTo(before);
    sql.update(insert, serials.get(1));
    assertThat(now()).isNotEqualTo(before);
  }

  private boolean readsTheWholeType() {
    now();
    return conditions.contains("u.type_id = " + fleet.typeId());
  }

  /** What is kept, which must equal a fresh reading. */
  private List<UnitLog> now() {
    conditions.clear();
    List<UnitLog> units =
        kept.of(
            fleet.typeId(),
            chosen -> {
              conditions.add(chosen);
              return logs.load(chosen, null);
            });
    assertThat(units).isEqualTo(logs.load("u.type_id = " + fleet.typeId(), null));
    return units;
  }

  private String unit(int place) {
    return "/units/" + sql.number("select id from unit where serial = ?", serials.get(place));
  }
}
