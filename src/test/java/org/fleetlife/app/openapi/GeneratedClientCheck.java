package org.fleetlife.app.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Generates a Java client from {@code /q/openapi}, and runs the API manual's first example on it.
 * It fetches the generator, so it runs only when named: {@code mvn verify -Pclient}.
 */
class GeneratedClientCheck {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final Path CLIENT = Path.of("target", "generated-client");

  @TempDir Path folder;

  @Test
  void aGeneratedClientRunsTheFirstExample() throws IOException {
    FileUtils.deleteDirectory(CLIENT.toFile());
    try (PackagedApp app =
        new PackagedApp(folder, Map.of("FLEETLIFE_ADMIN_PASSWORD", Api.PASSWORD)).awaitReady()) {
      run(
          JAVA,
          "-jar",
          "target/dependency/openapi-generator-cli.jar",
          "generate",
          "--input-spec",
          app.base() + "/q/openapi?format=json",
          "--generator-name",
          "java",
          "--output",
          CLIENT.toString());
      Files.copy(
          Path.of("src/test/resources/client/FirstStudy.java"),
          CLIENT.resolve("src/main/java/FirstStudy.java"));
      run(
          "mvn",
          "--quiet",
          "--file",
          CLIENT.resolve("pom.xml").toString(),
          "compile",
          "dependency:copy-dependencies");

      String classPath =
          CLIENT.resolve("target/classes")
              + File.pathSeparator
              + CLIENT.resolve("target/dependency")
              + "/*";
      String answer =
          run(
              JAVA,
              "-cp",
              classPath,
              "FirstStudy",
              app.base(),
              Api.PASSWORD,
              "src/test/resources/samples");

      System.out.println("GENERATED CLIENT: " + answer);
      assertThat(answer.strip())
          .isEqualTo(app.admin().get("/studies/2").json().get("answer").asText())
          .containsIgnoringCase("overhaul");
    }
  }

  private static String run(String... command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
    return output;
  }
}
