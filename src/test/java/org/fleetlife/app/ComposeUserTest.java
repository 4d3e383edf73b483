package org.fleetlife.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fleetlife.sql.Migrations;
import org.junit.jupiter.api.Test;

/** The script by which the compose file keeps Fleetlife from being the superuser. */
class ComposeUserTest {
  @Test
  void tablesThatTheSuperuserMadePassToAnOrdinaryUserWhoCanMigrateThem() throws Exception {
    // The lines that psql itself reads end in one of its commands, or begin with one.
    String script =
        Files.readString(Path.of("src/main/docker/app-user.sql")).replaceAll("(?m)^.*\\\\g.*$", "");
    try (ExternalServer server = new ExternalServer()) {
      DatabaseAddress superuser = server.superuser();
      ExternalServer.in(
          superuser,
          each -> {
            new Migrations(each).migrateTo("8");
            each.sql()
                .update(
                    "insert into site (name) values ('Old'); set fleetlife.password = 'it''s new'");
            each.sql().update(script);
            return each.sql().update(script);
          });

      List<String> found =
          ExternalServer.in(
              new DatabaseAddress(superuser.url(), "fleetlife_app", "it's new"),
              each -> {
                new Migrations(each).migrate();
                each.sql()
                    .update(
                        "insert into site (name) values ('New'); alter function refuse_change()"
                            + " cost 99");
                return each.sql()
                    .list(
                        "select name from site union all select current_setting('is_superuser')",
                        row -> row.getString(1));
              });

      assertThat(found).containsExactlyInAnyOrder("Old", "New", "off");
      assertThatThrownBy(superuser::connect).hasMessageContaining("password authentication failed");
    }
  }
}
