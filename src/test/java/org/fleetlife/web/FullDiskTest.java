package org.fleetlife.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.Map;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FullDiskTest {
  @Inject Sql sql;

  @Test
  void postgresqlsDiskFullIsNamedOnPagesAndInTheApi() {
    Api engineer = Api.as("engineer");
    Visitor visitor = Visitor.as(engineer);
    sql.update(
        """
        create function no_room() returns trigger language plpgsql as
          'begin raise disk_full; end';
        create trigger no_room before insert on site for each row execute function no_room()
        """);
    try {
      assertThat(engineer.post("/sites", Map.of("name", "Full")).expect(507).text())
          .contains("The disk is full");
      assertThat(engineer.post("/imports/sites", "name\nFull\n").expect(507).text())
          .contains("is full");
      assertThat(
              visitor
                  .submit(visitor.open("/sites/new"), "Add the site", Map.of("name", "Full"))
                  .expect(507)
                  .words())
          .contains("Ask an admin to make room");
    } finally {
      sql.update("drop function no_room cascade");
    }
  }

  @Test
  void aFileThatFindsNoRoomCountsAndOtherFailuresDoNot() {
    assertThat(
            Failures.diskIsFull(
                new UncheckedIOException(new IOException("No space left on device"))))
        .isTrue();
    assertThat(Failures.diskIsFull(new UncheckedIOException(new IOException("Broken pipe"))))
        .isFalse();
    assertThat(Failures.diskIsFull(new SQLException("refused", "08001"))).isFalse();
  }
}
