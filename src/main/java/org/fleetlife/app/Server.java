package org.fleetlife.app;

import io.quarkus.runtime.Quarkus;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Brings up the database and then the web application, and takes them down in reverse. */
final class Server {
  private Server() {}

  static void run(Settings settings) {
    DatabaseAddress external = settings.externalDatabase();
    if (external != null) {
      settings.checkPortIsFree();
      external.checkReachable();
      serve(settings, external, () -> {});
    } else {
      DataFolder folder = DataFolder.lock(settings.dataDir());
      settings.checkPortIsFree();
      EmbeddedDatabase embedded = EmbeddedDatabase.start(folder);
      serve(settings, embedded.address(), embedded);
    }
  }

  private static void serve(Settings settings, DatabaseAddress address, AutoCloseable database) {
    address.quarkusProperties().forEach(System::setProperty);
    System.setProperty("quarkus.http.host", settings.host());
    System.setProperty("quarkus.http.port", Integer.toString(settings.port()));
    // The database must outlive the last request, so the JVM waits here until it has been closed.
    CountDownLatch closed = new CountDownLatch(1);
    Thread waiter = new Thread(() -> await(closed), "await-database-stop");
    Runtime.getRuntime().addShutdownHook(waiter);
    Quarkus.run(
        null,
        (status, failure) -> {
          if (failure != null) {
            System.err.println("Fleetlife did not start: " + CommandFailure.rootMessage(failure));
          }
          close(database);
          closed.countDown();
          if (failure != null) {
            System.exit(1);
          }
        });
  }

  private static void close(AutoCloseable database) {
    try {
      database.close();
    } catch (Exception e) {
      System.err.println("The database did not stop cleanly: " + CommandFailure.rootMessage(e));
    }
  }

  private static void await(CountDownLatch closed) {
    try {
      if (!closed.await(60, TimeUnit.SECONDS)) {
        System.err.println("The database is still stopping.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
