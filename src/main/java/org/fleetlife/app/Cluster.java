package org.fleetlife.app;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.commons.io.file.PathUtils;

/**
 * Starts PostgreSQL on a data folder. The library behind it is made for tests, so each setting here
 * replaces a default that would lose or expose data.
 */
final class Cluster {
  /** Asks for any free port. */
  static final int ANY_PORT = 0;

  private static final String PASSWORD_METHOD = "scram-sha-256";

  private Cluster() {}

  /** Creates the cluster if there is none. The caller holds the folder's lock. */
  static EmbeddedPostgres start(DataFolder folder, int port) throws IOException {
    new ServerProcesses(folder).clear();
    if (Files.exists(folder.unfinishedMark()) && Files.exists(folder.cluster())) {
      PathUtils.deleteDirectory(folder.cluster());
    }
    if (Files.notExists(folder.cluster())) {
      Files.writeString(folder.unfinishedMark(), "");
      folder.createPassword();
    }
    // The library does not give up its own lock after a start that failed.
    Files.deleteIfExists(folder.cluster().resolve("epg-lock"));
    EmbeddedPostgres server = builder(folder).setPort(port).start();
    if (Files.deleteIfExists(folder.unfinishedMark())) {
      forceToDisk(folder.root());
    }
    return server;
  }

  static DatabaseAddress address(DataFolder folder, int port) throws IOException {
    return new DatabaseAddress(
        "jdbc:postgresql://localhost:" + port + "/postgres", "postgres", folder.password());
  }

  /** A mark that came back after a power cut would condemn a cluster that has data. */
  private static void forceToDisk(Path directory) throws IOException {
    // Windows cannot open a folder, and its file system keeps such changes in order.
    if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel channel = FileChannel.open(directory)) {
        channel.force(true);
      }
    }
  }

  private static EmbeddedPostgres.Builder builder(DataFolder folder) throws IOException {
    ProcessBuilder.Redirect log = ProcessBuilder.Redirect.appendTo(folder.log().toFile());
    return EmbeddedPostgres.builder()
        .setDataDirectory(folder.cluster())
        .setCleanDataDirectory(false)
        .setOverrideWorkingDirectory(folder.programs().toFile())
        .setRegisterShutdownHook(false)
        .setPGStartupWait(Duration.ofMinutes(2))
        .setOutputRedirector(log)
        .setErrorRedirector(log)
        .setLocaleConfig("auth", PASSWORD_METHOD)
        .setLocaleConfig("auth-host", PASSWORD_METHOD)
        .setLocaleConfig("auth-local", PASSWORD_METHOD)
        .setLocaleConfig("pwfile", folder.passwordFile().toString())
        .setLocaleConfig("locale", "C")
        .setLocaleConfig("locale-provider", "builtin")
        .setLocaleConfig("builtin-locale", "C.UTF-8")
        .setConnectConfig("password", folder.password())
        .setServerConfig("fsync", "on")
        .setServerConfig("synchronous_commit", "on")
        .setServerConfig("listen_addresses", "localhost")
        .setServerConfig("unix_socket_directories", "")
        // Room for a million events and their indexes, and for their import between checkpoints.
        .setServerConfig("shared_buffers", "512MB")
        .setServerConfig("max_wal_size", "4GB")
        .setServerConfig("work_mem", "16MB")
        .setServerConfig("random_page_cost", "1.1")
        .setServerConfig("log_checkpoints", "off");
  }
}
