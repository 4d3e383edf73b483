package org.fleetlife.app.backup;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;
import org.fleetlife.web.background.MinuteClock;

/**
 * Looks once a minute whether a backup is due, so one missed while stopped is made after a start.
 */
@ApplicationScoped
class BackupClock {
  private final MinuteClock clock = new MinuteClock("The schedule of backups");

  void start(@Observes StartupEvent event, KeptBackups backups) {
    clock.start(() -> backups.takeIfDue(Instant.now()));
  }

  void stop(@Observes ShutdownEvent event) {
    clock.close();
  }
}
