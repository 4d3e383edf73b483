package org.fleetlife.home.digest;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import org.fleetlife.web.background.MinuteClock;

/** Looks once a minute whether digests are owed, if mail is on. */
@ApplicationScoped
class DigestClock {
  private final MinuteClock clock = new MinuteClock("The schedule of digests");

  void start(@Observes StartupEvent event, Digests digests) {
    MailServer.configured()
        .ifPresent(server -> clock.start(() -> digests.sendOwed(server, Clock.systemUTC())));
  }

  void stop(@Observes ShutdownEvent event) {
    clock.close();
  }
}
