package org.fleetlife.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * PostgreSQL on a data folder: creates it, starts it and stops it. A cluster is made under another
 * name and renamed once it is whole, so what lies under the real name is never thrown away.
 */
record Cluster(DataFolder folder, PostgresPrograms programs, int port) {
  /** Asks for any free port. */
  static final int ANY_PORT = 0;

  private static final String UNFINISHED = "creating-";
  private static final Pattern COMPLAINT = Pattern.compile("(?:FATAL|PANIC|DETAIL|error): +(.*)");

  private static final String SERVER_SETTINGS =
      Stream.of(
              "fsync=on",
              "synchronous_commit=on",
              "listen_addresses=localhost",
              "unix_socket_directories=",
              "timezone=UTC",
              "max_connections=300",
              // Room for a million events and their indexes, and for their import between
              // checkpoints.
              "shared_buffers=512MB",
              "max_wal_size=4GB",
              "work_mem=16MB",
              "random_page_cost=1.1",
              "log_checkpoints=off")
          .map(setting -> " -c " + setting)
          .collect(Collectors.joining());

  /** Creates the cluster if there is none. The caller holds the folder's lock. */
  static Cluster start(DataFolder folder, int port) throws IOException {
    new ServerProcesses(folder).clear();
    Cluster cluster =
        new Cluster(folder, PostgresPrograms.in(folder), port == ANY_PORT ? freePort() : port);
    cluster.settleOldMark();
    DataFolder.discard(folder.root(), UNFINISHED + "*");
    if (!folder.hasCluster()) {
      cluster.create();
    }
    // Replaying the log after a crash can take minutes. A refusal ends the wait at once.
    cluster.control(
        "start", "--silent", "--timeout=900", "-o", "-p " + cluster.port + SERVER_SETTINGS);
    return cluster;
  }

  static DatabaseAddress address(DataFolder folder, int port) throws IOException {
    return new DatabaseAddress(
        "jdbc:postgresql://localhost:" + port + "/postgres", "postgres", folder.password());
  }

  void stop() throws IOException {
    ServerProcesses processes = new ServerProcesses(folder);
    try {
      if (processes.postmaster().isPresent()) {
        control("stop", "--mode=fast", "--timeout=30");
      }
    } finally {
      processes.clear();
    }
  }

  /**
   * Version 1.0 made the cluster in place, under a mark. The mark proves nothing, as a good folder
   * may have been copied over it. PostgreSQL writes postmaster.opts whenever it starts.
   */
  private void settleOldMark() throws IOException {
    if (Files.exists(folder.unfinishedMark())
        && Files.isDirectory(folder.cluster())
        && Files.notExists(folder.cluster().resolve("postmaster.opts"))) {
      Path aside = folder.root().resolve("postgres-set-aside-" + Instant.now().toEpochMilli());
      Files.move(folder.cluster(), aside);
      System.err.println(
          "The database in "
              + folder.root()
              + " seems never to have started, so a new one is made. The old one is kept as "
              + aside
              + ".");
    }
    Files.deleteIfExists(folder.unfinishedMark());
  }

  private void create() throws IOException {
    folder.ensurePassword();
    // The initdb of a start that was killed may still be at work, under a name of its own.
    Path made = Files.createTempDirectory(folder.root(), UNFINISHED);
    run(
        "initdb",
        List.of(
            "--pgdata=" + made,
            "--username=postgres",
            "--pwfile=" + folder.passwordFile(),
            "--auth=scram-sha-256",
            "--encoding=UTF8",
            "--locale=C",
            "--locale-provider=builtin",
            "--builtin-locale=C.UTF-8",
            "--no-instructions"));
    Files.move(made, folder.cluster());
    folder.forceToDisk();
  }

  private void control(String action, String... options) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of(action, "--wait", "--pgdata=" + folder.cluster()));
    arguments.addAll(List.of(options));
    run("pg_ctl", arguments);
  }

  /** A failure has the program's own words as its message. */
  private void run(String program, List<String> arguments) throws IOException {
    long logged = folder.log().toFile().length();
    Process process =
        new ProcessBuilder(programs.command(program, arguments))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.log().toFile()))
            .start();
    int status = process.onExit().join().exitValue();
    if (status != 0) {
      throw new IOException(reason(logged).orElse(program + " ended with status " + status));
    }
  }

  /** The complaints in the log from this byte on, or else its last line. */
  private Optional<String> reason(long from) throws IOException {
    try (InputStream log = Files.newInputStream(folder.log())) {
      log.skipNBytes(from);
      String said = new String(log.readAllBytes(), UTF_8);
      String complaints =
          COMPLAINT
              .matcher(said)
              .results()
              .map(found -> found.group(1))
              .distinct()
              .limit(4)
              .collect(Collectors.joining("; "));
      return complaints.isEmpty()
          ? said.lines().filter(line -> !line.isBlank()).reduce((earlier, later) -> later)
          : Optional.of("PostgreSQL says: " + complaints);
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
