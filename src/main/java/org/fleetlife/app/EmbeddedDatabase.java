package org.fleetlife.app;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/**
 * A PostgreSQL server on loopback that keeps its data. The library behind it is made for tests, so
 * each setting here replaces a default that would lose or expose data.
 */
final class EmbeddedDatabase implements AutoCloseable {
  private static final String PASSWORD_METHOD = "scram-sha-256";

  private final DataFolder folder;
  private final EmbeddedPostgres server;
  private final String password;

  private EmbeddedDatabase(DataFolder folder) throws IOException {
    this.folder = folder;
    Path passwordFile = folder.passwordFile();
    password = Files.readString(passwordFile).strip();
    OrphanedServer.stop(folder.cluster());
    ProcessBuilder.Redirect log = ProcessBuilder.Redirect.appendTo(folder.log().toFile());
    server =
        EmbeddedPostgres.builder()
            .setDataDirectory(folder.cluster())
            .setCleanDataDirectory(false)
            .setOverrideWorkingDirectory(folder.binaries().toFile())
            .setRegisterShutdownHook(false)
            .setPGStartupWait(Duration.ofMinutes(2))
            .setOutputRedirector(log)
            .setErrorRedirector(log)
            .setLocaleConfig("auth", PASSWORD_METHOD)
            .setLocaleConfig("auth-host", PASSWORD_METHOD)
            .setLocaleConfig("auth-local", PASSWORD_METHOD)
            .setLocaleConfig("pwfile", passwordFile.toString())
            .setLocaleConfig("locale", "C")
            .setLocaleConfig("locale-provider", "builtin")
            .setLocaleConfig("builtin-locale", "C.UTF-8")
            .setConnectConfig("password", password)
            .setServerConfig("fsync", "on")
            .setServerConfig("synchronous_commit", "on")
            .setServerConfig("listen_addresses", "localhost")
            .setServerConfig("unix_socket_directories", "")
            .start();
  }

  static EmbeddedDatabase start(DataFolder folder) {
    try {
      return new EmbeddedDatabase(folder);
    } catch (IOException | IllegalStateException e) {
      throw new CommandFailure(
          "The embedded database did not start. Its log is " + folder.log() + ".", e);
    }
  }

  DatabaseAddress address() {
    return new DatabaseAddress(
        "jdbc:postgresql://localhost:" + server.getPort() + "/postgres", "postgres", password);
  }

  @Override
  public void close() throws IOException {
    try (folder) {
      server.close();
    }
  }
}
