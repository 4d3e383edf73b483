package org.fleetlife.home.digest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mail.MessagingException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.report.Dates;
import org.fleetlife.web.Texts;
import org.jboss.logging.Logger;

/**
 * Sends the digests. No transaction is open while the mail server is spoken to, and nothing counts
 * as told until it has taken the mail, so a server that is down delays the news and loses none of
 * it.
 */
@ApplicationScoped
class Digests {
  private static final Logger LOG = Logger.getLogger(Digests.class);

  private final Subscriptions subscriptions;
  private final NewsDesk desk;

  Digests(Subscriptions subscriptions, NewsDesk desk) {
    this.subscriptions = subscriptions;
    this.desk = desk;
  }

  /** Today's, to all who have not had it. Any number of copies may run this at once. */
  void sendOwed(MailServer server, Clock clock) {
    LocalDate today = Dates.day(clock.instant());
    if (LocalTime.ofInstant(clock.instant(), ZoneId.systemDefault()).getHour() < server.hour()) {
      return;
    }
    List<Long> owed = subscriptions.owed(today, clock.instant());
    if (owed.isEmpty()) {
      return;
    }
    News news = desk.gather();
    for (long id : owed) {
      subscriptions
          .claim(id, today, clock.instant())
          .ifPresent(reader -> deliver(server, news, reader, false, clock));
    }
  }

  /** At the user's own wish, even with nothing new. It counts as today's. */
  void sendNow(String user) {
    MailServer server =
        MailServer.configured()
            .orElseThrow(
                () ->
                    new Refusal(
                        "Mail is off, as no SMTP server is configured. An admin can set one."));
    Require.that(subscriptions.of(user).enabled(), "", "Turn the digest on first.");
    News news = desk.gather();
    Subscriptions.Reader reader =
        subscriptions
            .claim(subscriptions.accountId(user), Dates.today().plusDays(1), Instant.now())
            .orElseThrow(
                () -> new Refusal("A digest was tried a moment ago. Try again in a minute."));
    if (!deliver(server, news, reader, true, Clock.systemUTC())) {
      throw new Refusal("The digest was not sent. " + subscriptions.of(user).failure());
    }
  }

  private boolean deliver(
      MailServer server,
      News news,
      Subscriptions.Reader reader,
      boolean evenIfNothingIsNew,
      Clock clock) {
    Digest digest = new Digest(news, reader, Dates.day(clock.instant()));
    boolean wanted = evenIfNothingIsNew || digest.hasNews();
    if (wanted) {
      try {
        server.send(reader.address(), digest.subject(), digest.text());
      } catch (MessagingException e) {
        String cause =
            e.getMessage() + (e.getCause() == null ? "" : "; " + e.getCause().getMessage());
        String reason =
            "The mail server did not take it (" + Texts.shorten(cause.strip(), 300) + ").";
        LOG.warnf(
            "The digest for %s was not sent, and will be tried again. %s", reader.name(), reason);
        subscriptions.failed(reader, reason, clock.instant());
        return false;
      }
    }
    subscriptions.done(reader, digest, wanted, clock.instant());
    return true;
  }
}
