package org.fleetlife.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The PostgreSQL server that a killed Fleetlife leaves running on its data folder. */
final class OrphanedServer {
  private OrphanedServer() {}

  /** Stops it, if there is one. The caller holds the folder's lock, so no one else can need it. */
  static void stop(Path cluster) throws IOException {
    Path pidFile = cluster.resolve("postmaster.pid");
    if (Files.notExists(pidFile)) {
      return;
    }
    Optional<ProcessHandle> server =
        Files.readAllLines(pidFile).stream()
            .limit(1)
            .filter(line -> line.matches("\\d{1,10}"))
            .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
            .filter(process -> serves(process, cluster))
            .findFirst();
    if (server.isPresent()) {
      server.get().destroy();
      awaitExit(server.get());
    }
    Files.deleteIfExists(pidFile);
  }

  /** After a reboot the id may belong to any program, so the command line must name our folder. */
  private static boolean serves(ProcessHandle process, Path cluster) {
    ProcessHandle.Info info = process.info();
    return info.command().orElse("").contains("postgres")
        && Arrays.stream(info.arguments().orElse(new String[0]))
            .anyMatch(argument -> isFolder(argument, cluster));
  }

  private static boolean isFolder(String argument, Path cluster) {
    try {
      return Files.isSameFile(Path.of(argument), cluster);
    } catch (IOException | IllegalArgumentException notAFolder) {
      return false;
    }
  }

  private static void awaitExit(ProcessHandle server) throws IOException {
    try {
      server.onExit().get(60, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("Interrupted while the earlier database server stopped", e);
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException(
          "An earlier database server, process " + server.pid() + ", does not stop", e);
    }
  }
}
