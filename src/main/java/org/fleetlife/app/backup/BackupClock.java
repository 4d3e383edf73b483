package org.fleetlife.app.backup;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Looks once a minute whether a backup is due, so one missed while stopped is made after a start.
 */
@ApplicationScoped
class BackupClock {
  private static final Logger LOG = Logger.getLogger(BackupClock.class);

  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "backup-clock");
            thread.setDaemon(true);
            return thread;
          });

  @SuppressWarnings("FutureReturnValueIgnored") // The task lets no failure out.
  void start(@Observes StartupEvent event, KeptBackups backups) {
    clock.scheduleWithFixedDelay(() -> look(backups), 1, 1, TimeUnit.MINUTES);
  }

  void stop(@Observes ShutdownEvent event) {
    clock.shutdownNow();
  }

  private static void look(KeptBackups backups) {
    try {
      backups.takeIfDue(Instant.now());
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.warnf("The schedule of backups could not be followed: %s", e);
    }
  }
}
