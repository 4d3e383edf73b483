package org.fleetlife.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Installs Fleetlife in both ways and does the main job in each. It takes minutes and needs Linux
 * or macOS, so it runs only when named: {@code mvn verify -Pinstallation}.
 */
class InstallationCheck {
  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
  private static final String RUNTIME_MODULES =
      "java.se,jdk.charsets,jdk.crypto.ec,jdk.management,jdk.naming.dns,jdk.net,jdk.security.auth,jdk.unsupported,jdk.xml.dom,jdk.zipfs";

  @TempDir Path folder;

  @Test
  void theArchiveRunsForAnOrdinaryUserWithOnlyAJavaRuntime() throws IOException {
    Path home = Files.createDirectory(folder.resolve("a home"));
    Path runtime = folder.resolve("runtime");
    run(
        JAVA_HOME.resolve("bin/jlink").toString(),
        "--add-modules",
        RUNTIME_MODULES,
        "--output",
        runtime.toString());
    assertThat(runtime.resolve("bin/javac")).doesNotExist();
    run(
        "unzip",
        "-q",
        only(Path.of("target"), "fleetlife-*.zip").toString(),
        "-d",
        home.toString());

    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      run("chown", "-R", "65534:65534", folder.toString());
      command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    command.add(only(home, "fleetlife-*").resolve("bin/fleetlife").toString());
    ProcessBuilder script = new ProcessBuilder(command).directory(home.toFile());
    script.environment().clear();
    script
        .environment()
        .putAll(
            Map.of(
                "PATH", "/usr/bin:/bin", "HOME", home.toString(), "JAVA_HOME", runtime.toString()));

    // A blank variable counts as unset, so the data goes to the home folder.
    doTheMainJob(
        "the archive", script, Map.of("FLEETLIFE_DATA_DIR", ""), home.resolve(".fleetlife"));
  }

  @Test
  void aFreshCloneRunsByOneCommand() throws IOException {
    Path clone = folder.resolve("clone");
    run("git", "clone", "--quiet", ".", clone.toString());
    ProcessBuilder maven =
        new ProcessBuilder("mvn", "-DskipTests", "package", "quarkus:run")
            .directory(clone.toFile());

    doTheMainJob("a fresh clone", maven, Map.of(), folder.resolve("data"));
  }

  private void doTheMainJob(
      String what, ProcessBuilder start, Map<String, String> variables, Path data) {
    Instant begun = Instant.now();
    ServerProcesses processes = new ServerProcesses(new DataFolder(data));
    Duration ready;
    try (PackagedApp app = new PackagedApp(folder, start, variables).awaitReady()) {
      ready = Duration.between(begun, Instant.now());
      Waiting.until("the set-up link", () -> app.output().contains("/setup?key="));
      Matcher link = Pattern.compile("/setup\\?key=[\\w-]+").matcher(app.output());
      assertThat(link.find()).isTrue();
      Visitor visitor = new Visitor(app.base());
      visitor
          .submit(
              visitor.open(link.group()),
              "Create the user",
              Map.of("name", "admin", "newPassword", Api.PASSWORD))
          .expect(200);

      Api admin = app.admin();
      long study = SmallDepot.overhaulStudy(admin);
      assertThat(visitor.open("/studies/" + study).html().select(".answer").text())
          .containsIgnoringCase("overhaul");
      assertThat(admin.get("/studies/" + study + "/export.pdf").expect(200).text())
          .startsWith("%PDF");
      assertThat(processes.postmaster()).isPresent();
    }
    Waiting.until("the database to stop", () -> processes.postmaster().isEmpty());
    System.out.printf(
        "INSTALLATION: %s was ready in %d s, did the main job and stopped.%n",
        what, ready.toSeconds());
  }

  private static Path only(Path parent, String glob) throws IOException {
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(parent, glob)) {
      return matches.iterator().next();
    }
  }

  private static void run(String... command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
  }
}
