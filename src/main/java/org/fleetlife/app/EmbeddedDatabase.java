package org.fleetlife.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.fleetlife.web.Room;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL server on loopback that this process starts, restarts if it dies, and stops. */
final class EmbeddedDatabase implements Database {
  private static final Logger LOG = Logger.getLogger(EmbeddedDatabase.class);
  private static final Duration BETWEEN_CHECKS = Duration.ofMillis(250);
  private static final Duration BETWEEN_ATTEMPTS = Duration.ofSeconds(5);
  private static final Duration LONGEST_HOLD = Duration.ofSeconds(60);

  private final DataFolder folder;
  private final FileChannel lock;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile boolean held;
  private @Nullable Cluster server;
  private int port = Cluster.ANY_PORT;

  private EmbeddedDatabase(DataFolder folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  static EmbeddedDatabase start(DataFolder folder) {
    return start(
        folder,
        folder
            .tryLock()
            .orElseThrow(
                () ->
                    new CommandFailure(
                        "Another Fleetlife is already using the data folder "
                            + folder.root()
                            + ". Stop it, or set FLEETLIFE_DATA_DIR.")));
  }

  /** The server of the Fleetlife that is running on the folder; if none is, one of our own. */
  static Database join(DataFolder folder) {
    if (!folder.hasCluster()) {
      throw new CommandFailure(
          "There is no database in "
              + folder.root()
              + ". Set FLEETLIFE_DATA_DIR or FLEETLIFE_DB_URL as the server has them.");
    }
    Optional<FileChannel> lock = folder.tryLock();
    if (lock.isPresent()) {
      return start(folder, lock.get());
    }
    try {
      int port = new ServerProcesses(folder).port().orElseThrow(() -> new IOException("no server"));
      DatabaseAddress address = Cluster.address(folder, port);
      TimeZones.connectTo(address).close();
      return () -> address;
    } catch (IOException | SQLException e) {
      throw new CommandFailure(
          "The database in " + folder.root() + " is starting or stopping. Try again in a moment.",
          e);
    }
  }

  private static EmbeddedDatabase start(DataFolder folder, FileChannel lock) {
    EmbeddedDatabase database = new EmbeddedDatabase(folder, lock);
    Runtime.getRuntime().addShutdownHook(new Thread(database::closeAtExit, "database-stop"));
    try {
      folder.checkOwner();
      database.ensureRunning();
      TimeZones.connectTo(Cluster.address(folder, database.port)).close();
    } catch (IOException | SQLException e) {
      database.close();
      throw new CommandFailure(
          Room.at(folder.root()).filter(Room::isFull).isPresent()
              ? "The disk that holds "
                  + folder.root()
                  + " is full. Make room on it, without deleting anything in that folder."
              : "The embedded database did not start. Its log is " + folder.log() + ".",
          e);
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
    Thread watcher = new Thread(database::watch, "database-watch");
    watcher.setDaemon(true);
    watcher.start();
    return database;
  }

  @Override
  public synchronized DatabaseAddress address() {
    try {
      return Cluster.address(folder, port);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void holdUntilClosed() {
    held = true;
  }

  @Override
  public synchronized void close() {
    if (closed.getCount() == 0) {
      return;
    }
    try (lock) {
      if (server != null) {
        server.stop();
      }
    } catch (IOException e) {
      System.err.println("The database did not stop cleanly: " + CommandFailure.rootMessage(e));
    } finally {
      closed.countDown();
    }
  }

  /** A restart keeps the port, so that the pool's new connections find it. */
  private synchronized void ensureRunning() throws IOException {
    if (closed.getCount() == 0
        || (server != null && new ServerProcesses(folder).postmaster().isPresent())) {
      return;
    }
    if (server != null) {
      LOG.warnf(
          "The embedded database has stopped; starting it again. Its log is %s.", folder.log());
    }
    server = Cluster.start(folder, port);
    port = server.port();
  }

  private void watch() {
    Duration pause = BETWEEN_CHECKS;
    while (!awaitClosed(pause)) {
      try {
        ensureRunning();
        pause = BETWEEN_CHECKS;
      } catch (IOException | RuntimeException e) {
        LOG.errorf("The embedded database did not start: %s", CommandFailure.rootMessage(e));
        pause = BETWEEN_ATTEMPTS;
      }
    }
  }

  private void closeAtExit() {
    if (!held || !awaitClosed(LONGEST_HOLD)) {
      close();
    }
  }

  private boolean awaitClosed(Duration time) {
    try {
      return closed.await(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
