package org.fleetlife.home.digest;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.fleet.Site;
import org.fleetlife.model.Require;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Who wants the digest, and how far it has got for each. All of it is in the database, which the
 * copies share.
 */
@ApplicationScoped
class Subscriptions {
  /** Longer than any sending, so it runs out only for a copy that was killed at it. */
  private static final Duration TURN = MailServer.FOR_ACCEPTANCE.multipliedBy(2);

  private static final Duration BETWEEN_DIGESTS = Duration.ofMinutes(1);
  private static final Duration AFTER_A_FAILURE = Duration.ofMinutes(5);
  private static final String FROM =
      " from digest_subscription d join account a on a.id = d.account_id left join site s on s.id ="
          + " d.site_id and s.void_reason is null ";

  private final Sql sql;
  private final AuditTrail trail;

  Subscriptions(Sql sql, AuditTrail trail) {
    this.sql = sql;
    this.trail = trail;
  }

  /**
   * A user's wish, and what came of it.
   *
   * @param mailIsOn whether the application has an SMTP server
   * @param site due work is told of this site only; null for all
   * @param failure why the last attempt failed, if it did
   */
  public record DigestSettings(
      boolean mailIsOn,
      boolean enabled,
      @Nullable String address,
      @Nullable String site,
      @Nullable Instant lastSent,
      @Nullable String failure) {}

  /** What is left out stays as it is. An empty site means all of them. */
  public record DigestChange(
      @Nullable Boolean enabled, @Nullable String address, @Nullable String site) {}

  /**
   * A digest that did not go out.
   *
   * @param givenUp whether it waits for the next day
   */
  public record FailedDigest(
      String user, String address, Instant at, String reason, boolean givenUp) {}

  /** Someone whose digest this copy has the turn to send. */
  record Reader(
      long id,
      String name,
      boolean reviews,
      String address,
      @Nullable String site,
      Set<Long> told) {}

  DigestSettings of(String user) {
    boolean on = MailServer.configured().isPresent();
    return sql.first(
            "select d.enabled, d.address, s.name, d.sent_at, d.failure" + FROM + "where a.name = ?",
            row ->
                new DigestSettings(
                    on,
                    row.getBoolean(1),
                    Texts.trimmed(row.getString(2)),
                    row.getString(3),
                    row.getObject(4) == null ? null : Sql.instant(row, 4),
                    row.getString(5)),
            user)
        .orElse(new DigestSettings(on, false, null, null, null, null));
  }

  @Transactional
  DigestSettings change(String user, DigestChange change) {
    DigestSettings before = of(user);
    boolean enabled = requireNonNullElse(change.enabled(), before.enabled());
    String address =
        requireNonNullElse(change.address(), requireNonNullElse(before.address(), "")).strip();
    Require.that(
        address.isEmpty() ? !enabled : MailServer.isAddress(address),
        "address",
        "Give one mail address, such as name@example.org.");
    Site site = Site.optional("site", change.site() == null ? before.site() : change.site());
    long id = accountId(user);
    sql.update(
        "insert into digest_subscription (account_id, enabled, address, site_id) values (?, ?, ?,"
            + " ?) on conflict (account_id) do update set enabled = excluded.enabled, address ="
            + " excluded.address, site_id = excluded.site_id, failed_at = null, failure = null,"
            + " given_up_on = null",
        id,
        enabled,
        address,
        site == null ? null : site.id);
    DigestSettings after = of(user);
    if (!wish(before).equals(wish(after))) {
      trail.record(
          Action.of("user", id, "digest changed", user)
              .by(user)
              .changing(wish(before), wish(after)));
    }
    return after;
  }

  long accountId(String user) {
    return sql.number("select id from account where name = ?", user);
  }

  /** The accounts whose digest of this day is still to be made, and may be tried now. */
  List<Long> owed(LocalDate day, Instant now) {
    return sql.list(
        "select a.id"
            + FROM
            + "where d.enabled and not a.disabled and coalesce(greatest(d.done_for, d.given_up_on)"
            + " < ?, true) and coalesce(d.busy_until <= ?, true) and coalesce(d.failed_at <= ?,"
            + " true) order by a.id",
        row -> row.getLong(1),
        day,
        now,
        now.minus(AFTER_A_FAILURE));
  }

  /**
   * Takes the turn in one statement, so only one copy gets it. Empty too where the digest of this
   * day is done.
   */
  Optional<Reader> claim(long id, LocalDate day, Instant now) {
    if (sql.update(
            "update digest_subscription set busy_until = ? where account_id = ? and enabled and"
                + " coalesce(given_up_on < ?, true) and"
                + " coalesce(done_for < ?, true) and coalesce(busy_until <= ?, true)",
            now.plus(TURN),
            id,
            day,
            day,
            now)
        == 0) {
      return Optional.empty();
    }
    return sql.first(
        "select a.name, 'manager' = any (a.roles), d.address, s.name, d.told"
            + FROM
            + "where a.id = ?",
        row ->
            new Reader(
                id,
                row.getString(1),
                row.getBoolean(2),
                row.getString(3),
                row.getString(4),
                new HashSet<>(Arrays.asList((Long[]) row.getArray(5).getArray()))),
        id);
  }

  /** Only now does anything count as told. */
  void done(Reader reader, Digest digest, boolean sent, Instant now) {
    sql.update(
        "update digest_subscription set told = ?, done_for = ?, sent_at = case when ? then ? else"
            + " sent_at end, busy_until = ?, failed_at = null, failure = null where account_id = ?",
        digest.keys(),
        Dates.day(now),
        sent,
        now,
        now.plus(BETWEEN_DIGESTS),
        reader.id());
  }

  /** A failure that lasts is not tried again that day, unless the reader asks. */
  void failed(Reader reader, MailFailure failure, Instant now) {
    sql.update(
        "update digest_subscription set failed_at = ?, failure = ?, busy_until = ?, given_up_on = ?"
            + " where account_id = ?",
        now,
        Texts.storable(
            failure.reason()
                + (failure.lasts()
                    ? " It is not tried again until the next day."
                    : " It is tried again every five minutes.")),
        now.plus(BETWEEN_DIGESTS),
        failure.lasts() ? Dates.day(now) : null,
        reader.id());
  }

  /** The digests whose last attempt failed, the latest first. */
  List<FailedDigest> failures() {
    return sql.list(
        "select a.name, d.address, d.failed_at, d.failure, d.given_up_on is not null"
            + FROM
            + "where d.enabled and not a.disabled and d.failure is not null order by d.failed_at"
            + " desc, a.id",
        row ->
            new FailedDigest(
                row.getString(1),
                row.getString(2),
                Sql.instant(row, 3),
                row.getString(4),
                row.getBoolean(5)));
  }

  private static DigestChange wish(DigestSettings settings) {
    return new DigestChange(settings.enabled(), settings.address(), settings.site());
  }
}
