package org.fleetlife.home.digest;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.fleetlife.web.Link;
import org.fleetlife.web.background.Alarms;

/** Tells admins that digests do not go out. */
@ApplicationScoped
class MailAlarms implements Alarms {
  private final Subscriptions subscriptions;

  MailAlarms(Subscriptions subscriptions) {
    this.subscriptions = subscriptions;
  }

  @Override
  public List<String> forAdmins() {
    return MailServer.configured().isEmpty()
        ? List.of()
        : subscriptions.failures().stream()
            .limit(1)
            .map(last -> "The digest for %s was not sent. %s".formatted(last.user(), last.reason()))
            .toList();
  }

  @Override
  public Link page() {
    return Link.to("Digests that failed", "/digests/failures");
  }
}
