package org.fleetlife.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starting, stopping and dying on the embedded database. */
class StartIT {
  private static final Map<String, String> ADMIN = Map.of("FLEETLIFE_ADMIN_PASSWORD", Api.PASSWORD);

  @TempDir Path folder;

  @Test
  void aPortInUseAndAnUnreachableDatabaseAreOneLineEach() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(failure(folder, Map.of("FLEETLIFE_PORT", Integer.toString(taken.getLocalPort()))))
          .contains("Cannot listen on 127.0.0.1, port " + taken.getLocalPort());
    }
    String url = "jdbc:postgresql://127.0.0.1:" + PackagedApp.freePort() + "/depot";
    assertThat(failure(folder, Map.of("FLEETLIFE_DB_URL", url + "?password=secret")))
        .contains("Cannot reach the database at " + url)
        .doesNotContain("secret");
  }

  @Test
  void whatWasSavedOutlivesTheDeathOfTheDatabaseAndOfTheApplication() throws IOException {
    DataFolder data = new DataFolder(folder.resolve("data"));
    ServerProcesses processes = new ServerProcesses(data);
    // What a first start leaves when it is killed while it creates the database.
    Files.createDirectories(data.cluster());
    Files.writeString(data.cluster().resolve("postgresql.conf"), "");
    Files.writeString(data.unfinishedMark(), "");

    try (PackagedApp app = new PackagedApp(folder, ADMIN).awaitReady()) {
      Api admin = app.admin();
      Visitor visitor = Visitor.as(admin);
      admin.post("/sites", Map.of("name", "Before")).id();
      assertThat(failure(folder, Map.of())).contains("Another Fleetlife is already using");

      ProcessHandle killed = processes.postmaster().orElseThrow();
      killed.destroyForcibly();
      Waiting.until(
          "a new server",
          () -> processes.postmaster().filter(each -> !each.equals(killed)).isPresent());
      app.awaitReady();
      assertThat(visitor.open("/sites").expect(200).words()).contains("Before");
      admin.post("/sites", Map.of("name", "After")).id();
      app.kill();
    }
    ProcessHandle last;
    try (PackagedApp app = new PackagedApp(folder, Map.of()).awaitReady()) {
      assertThat(app.admin().get("/sites").text()).contains("Before", "After");
      last = processes.postmaster().orElseThrow();
    }
    Waiting.until("the database to stop", () -> last.info().command().isEmpty());
    assertThat(Files.readString(data.log())).endsWith("server stopped\n");
  }

  /** The one line with which the jar gives up. */
  static String failure(Path folder, Map<String, String> variables, String... arguments) {
    try (PackagedApp app = new PackagedApp(folder, variables, arguments)) {
      assertThat(app.awaitExit()).as(app.output()).isEqualTo(1);
      assertThat(app.output()).hasLineCount(1);
      return app.output();
    }
  }

  /** What a command prints when it succeeds. */
  static String success(Path folder, Map<String, String> variables, String... arguments) {
    try (PackagedApp app = new PackagedApp(folder, variables, arguments)) {
      assertThat(app.awaitExit()).as(app.output()).isZero();
      return app.output();
    }
  }
}
