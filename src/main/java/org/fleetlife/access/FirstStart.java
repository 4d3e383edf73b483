package org.fleetlife.access;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import org.eclipse.microprofile.config.Config;
import org.fleetlife.web.Texts;
import org.jboss.logging.Logger;

/**
 * Gives an empty database its first user, or prints the link by which someone becomes that user.
 */
class FirstStart {
  private static final Logger LOG = Logger.getLogger(FirstStart.class);

  void start(@Observes StartupEvent event, Config config, Users users, Credentials credentials) {
    String host = config.getValue("quarkus.http.host", String.class);
    String address =
        "http://%s:%s"
            .formatted(
                host.equals("0.0.0.0") ? "localhost" : host,
                config.getValue("quarkus.http.port", String.class));
    // Read raw, so that "${" in a password is not taken for a reference to another setting.
    String password =
        Texts.trimmed(System.getenv("FLEETLIFE_ADMIN_PASSWORD")) == null
            ? config.getOptionalValue("fleetlife.admin.password", String.class).orElse("")
            : System.getenv("FLEETLIFE_ADMIN_PASSWORD");
    if (users.none() && !password.isBlank()) {
      users.createFirst("admin", password);
      if (password.length() < Passwords.SHORTEST
          || !Passwords.warnings(password, "admin").isEmpty()) {
        LOG.warn("The admin's password is short or common. Change it under Account.");
      }
    }
    if (users.none()) {
      LOG.infof(
          "Fleetlife has no user yet. Open this one-time link to create the first: %s/setup?key=%s",
          address, credentials.issueSetupKey());
    } else {
      LOG.infof("Fleetlife is at %s", address);
    }
  }
}
