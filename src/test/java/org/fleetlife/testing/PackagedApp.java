package org.fleetlife.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The packaged jar, run as its own process on loopback. */
public final class PackagedApp implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static PackagedApp shared;

  private final Process process;
  private final Path log;
  private final Path dataFolder;
  private final String base;

  /** Starts it with these variables and arguments, and does not wait. */
  public PackagedApp(Path folder, Map<String, String> variables, String... arguments) {
    this(folder, jar(arguments), variables);
  }

  /** The same, by some other command than {@code java -jar}. */
  public PackagedApp(Path folder, ProcessBuilder builder, Map<String, String> variables) {
    builder.redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("FLEETLIFE_"));
    dataFolder = folder.resolve("data");
    builder.environment().put("FLEETLIFE_DATA_DIR", dataFolder.toString());
    builder.environment().put("FLEETLIFE_PORT", Integer.toString(freePort()));
    builder.environment().putAll(variables);
    base = "http://127.0.0.1:" + builder.environment().get("FLEETLIFE_PORT");
    try {
      log = Files.createTempFile(folder, "app", ".log");
      process = builder.redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One running copy for the tests that need no other, with an admin and the demo loaded. */
  public static synchronized PackagedApp shared() {
    if (shared == null) {
      Path folder = TempFolders.create();
      PackagedApp app = new PackagedApp(folder, Map.of("FLEETLIFE_ADMIN_PASSWORD", Api.PASSWORD));
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    app.close();
                    TempFolders.delete(folder);
                  }));
      app.awaitReady().admin().post("/demo", "").expect(200);
      shared = app;
    }
    return shared;
  }

  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public PackagedApp awaitReady() {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!isReady()) {
      assertThat(process.isAlive() && Instant.now().isBefore(deadline))
          .as("still starting: %s", output())
          .isTrue();
      LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
    }
    return this;
  }

  /** Waits for it to end by itself, and gives its exit status. */
  public int awaitExit() {
    return process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }

  public String base() {
    return base;
  }

  public Api admin() {
    return Api.signIn(base, "admin", Api.PASSWORD);
  }

  public String output() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As {@code kill -9}. */
  public void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  /** The same, and if asked the programs that it is running too. */
  public void kill(boolean withChildren) {
    List<ProcessHandle> children = withChildren ? process.descendants().toList() : List.of();
    kill();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    // Maven does not pass the signal on to the application that it runs.
    process
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .forEach(ProcessHandle::destroy);
    process.destroy();
    awaitExit();
  }

  private static ProcessBuilder jar(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx512m", "-XX:TieredStopAtLevel=1", "-jar", "target/quarkus-app/quarkus-run.jar"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  private boolean isReady() {
    try {
      return new Visitor(base).open("/q/health/ready").status() == 200;
    } catch (UncheckedIOException notListening) {
      return false;
    }
  }

  /** To the embedded database of a running application. */
  public static Connection connect(Path dataFolder) throws IOException, SQLException {
    String port = Files.readAllLines(dataFolder.resolve("postgres/postmaster.pid")).get(3).strip();
    String password = Files.readString(dataFolder.resolve("database-password")).strip();
    return DriverManager.getConnection(
        "jdbc:postgresql://localhost:" + port + "/postgres", "postgres", password);
  }

  public Path dataFolder() {
    return dataFolder;
  }
}
