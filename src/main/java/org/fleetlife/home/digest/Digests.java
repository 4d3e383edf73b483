package org.fleetlife.home.digest;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.report.Dates;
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
    MailFailure signIn = null;
    for (long id : owed) {
      Subscriptions.Reader reader = subscriptions.claim(id, today, clock.instant()).orElse(null);
      if (reader != null && signIn != null) {
        // Each further try with a wrong password brings the server nearer to locking the account.
        subscriptions.failed(reader, signIn, clock.instant());
      } else if (reader != null) {
        signIn =
            deliver(server, news, reader, false, clock)
                .filter(failure -> failure.cause() == MailFailure.Cause.SIGN_IN)
                .orElse(null);
      }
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
    if (deliver(server, news, reader, true, Clock.systemUTC()).isPresent()) {
      throw new Refusal("The digest was not sent. " + subscriptions.of(user).failure());
    }
  }

  private Optional<MailFailure> deliver(
      MailServer server,
      News news,
      Subscriptions.Reader reader,
      boolean evenIfNothingIsNew,
      Clock clock) {
    Digest digest = new Digest(news, reader, Dates.day(clock.instant()));
    boolean wanted = evenIfNothingIsNew || digest.hasNews();
    Optional<MailFailure> failure =
        wanted ? server.send(reader.address(), digest.subject(), digest.text()) : Optional.empty();
    if (failure.isPresent()) {
      LOG.warnf("The digest for %s was not sent. %s", reader.name(), failure.get().reason());
      subscriptions.failed(reader, failure.get(), clock.instant());
    } else {
      subscriptions.done(reader, digest, wanted, clock.instant());
    }
    return failure;
  }
}
