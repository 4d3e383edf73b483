package org.fleetlife.study.lineage;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BacklogTest {
  @Inject Sql sql;

  @Test
  void aStalePageStopsCountingAndTheApiDoesNot() {
    Api engineer = Api.as("engineer");
    TestFleet fleet = TestFleet.of(engineer, "hours");
    String serial = fleet.unit();
    for (int meter : new int[] {300, 700, 900}) {
      engineer
          .post(
              "/events",
              Map.of("serial", serial, "date", "2024-01-01", "kind", "failure", "meter", meter))
          .id();
    }
    long study = fleet.fit(engineer);
    sql.update(
        "insert into record_change (topic, type_id, summary, link) select case i % 2 when 0 then"
            + " 'events' else 'storage' end, (select type_id from unit where serial = ?), 'Change '"
            + " || i, '/events' from generate_series(1, 3000) i",
        serial);

    assertThat(Visitor.as(engineer).open("/studies/" + study).words())
        .contains("Change 3000", "Change 2992", "more than 1,000 changes")
        .doesNotContain("Change 2999", "Change 2990");
    assertThat(engineer.get("/studies/" + study + "/lineage").json().get("changeCount").asInt())
        .isEqualTo(1500);
  }
}
