package org.fleetlife.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The PostgreSQL processes that work on a data folder. They outlive a Fleetlife that is killed. */
record ServerProcesses(DataFolder folder) {
  private static final int PID_LINE = 0;
  private static final int PORT_LINE = 3;
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  /** The process that the server's own file names, if it is still a PostgreSQL. */
  Optional<ProcessHandle> postmaster() {
    return number(PID_LINE).flatMap(ProcessHandle::of).filter(ServerProcesses::isPostgres);
  }

  Optional<Integer> port() {
    return number(PORT_LINE);
  }

  /** Ends whatever is left of an earlier server. The caller holds the folder's lock. */
  void clear() throws IOException {
    postmaster()
        .filter(this::worksHere)
        .ifPresent(
            server -> {
              server.destroy();
              awaitExit(List.of(server));
            });
    // The workers of a killed server finish their statements first, and no new one can start
    // beside them. What they had committed is in the write-ahead log, so ending them loses nothing.
    List<ProcessHandle> left =
        ProcessHandle.allProcesses().filter(each -> isPostgres(each) && worksHere(each)).toList();
    left.forEach(ProcessHandle::destroyForcibly);
    if (!awaitExit(left)) {
      throw new IOException("An earlier database server does not stop: processes " + left);
    }
    Files.deleteIfExists(pidFile());
  }

  private Optional<Integer> number(int line) {
    try {
      return Files.readAllLines(pidFile(), StandardCharsets.ISO_8859_1).stream()
          .skip(line)
          .findFirst()
          .filter(text -> text.matches("\\d{1,9}"))
          .map(Integer::valueOf);
    } catch (IOException notRunning) {
      return Optional.empty();
    }
  }

  private Path pidFile() {
    return folder.cluster().resolve("postmaster.pid");
  }

  /** False for one that has ended, even if its parent has not yet collected it. */
  private static boolean isPostgres(ProcessHandle process) {
    return process.info().command().orElse("").matches(".*[/\\\\]postgres(\\.exe| \\(deleted\\))?");
  }

  /**
   * After a reboot an id may belong to any server, and a copied folder names the original's. Ours
   * runs from this folder's programs or, as Linux can tell, has the cluster as its working folder.
   */
  private boolean worksHere(ProcessHandle process) {
    try {
      Path workingFolder = Path.of("/proc", Long.toString(process.pid()), "cwd");
      return Files.exists(workingFolder)
          ? Files.isSameFile(workingFolder, folder.cluster())
          : Path.of(process.info().command().orElse("")).startsWith(folder.programs().toRealPath());
    } catch (IOException notOurs) {
      return false;
    }
  }

  private static boolean awaitExit(List<ProcessHandle> processes) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (processes.stream().anyMatch(ServerProcesses::isPostgres)) {
      if (Instant.now().isAfter(deadline)) {
        return false;
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
    return true;
  }
}
