package org.fleetlife.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.SqlFailure;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Secrets;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The secrets that stand for a user between sign-ins. Each is shown once and stored as a hash. */
@ApplicationScoped
class Credentials {
  static final Duration SESSION_LIFE = Duration.ofHours(12);

  private static final Logger LOG = Logger.getLogger(Credentials.class);
  private static final int LONGEST_TOKEN_DAYS = 3650;
  private static final String TOKEN_COLUMNS = "id, label, created_at, expires_at";
  private static final String TOKENS = " from credential where kind = 'token' and account_id = ?";

  private final Sql sql;
  private final AuditTrail trail;

  private final int idleMinutes;

  Credentials(
      Sql sql,
      AuditTrail trail,
      @ConfigProperty(name = "fleetlife.idle-minutes", defaultValue = "60") int idleMinutes) {
    this.idleMinutes = idleMinutes;
    this.sql = sql;
    this.trail = trail;
  }

  /** What a secret is good for. */
  enum Kind implements Coded {
    SESSION,
    TOKEN,
    SETUP
  }

  /** An API token, without its secret. */
  public record Token(long id, String label, Instant createdAt, @Nullable Instant expiresAt) {}

  /** A new API token. */
  public record Issued(long id, String token, @Nullable Instant expiresAt) {}

  @Transactional
  String openSession(User user) {
    sql.update("delete from credential where expires_at < now() and kind <> 'token'");
    String secret = issue(Kind.SESSION, user.id(), "", Instant.now().plus(SESSION_LIFE)).token();
    trail.record(Action.of("user", user.id(), "signed in", user.name()).by(user.name()));
    return secret;
  }

  @Transactional
  void closeSession(User user, String secret) {
    sql.update("delete from credential where hash = ?", Secrets.sha256(secret));
    trail.record(Action.of("user", user.id(), "signed out", user.name()));
  }

  @Transactional
  Issued issueToken(User user, String label, @Nullable Long days) {
    checkToken(label, days).done();
    Instant expiry =
        days == null
            ? null
            : Instant.now().truncatedTo(ChronoUnit.SECONDS).plus(Duration.ofDays(days));
    Issued issued = issue(Kind.TOKEN, user.id(), label, expiry);
    trail.record(
        Action.of("token", issued.id(), "created", label + ", for " + user.name()).by(user.name()));
    return issued;
  }

  @Transactional
  void revokeToken(User user, long id) {
    Token token =
        sql.first(
                "delete" + TOKENS + " and id = ? returning " + TOKEN_COLUMNS,
                Credentials::readToken,
                user.id(),
                id)
            .orElseThrow(() -> noToken(user, id));
    trail.record(Action.of("token", id, "revoked", token.label() + ", for " + user.name()));
  }

  Token token(User user, long id) {
    return sql.first(
            "select " + TOKEN_COLUMNS + TOKENS + " and id = ?",
            Credentials::readToken,
            user.id(),
            id)
        .orElseThrow(() -> noToken(user, id));
  }

  Paged<Token> tokens(User user, Paging paging) {
    return paging.cut(
        sql.list(
            "select " + TOKEN_COLUMNS + TOKENS + " order by id desc" + paging.sql(),
            Credentials::readToken,
            user.id()));
  }

  private static Token readToken(ResultSet row) throws SQLException {
    return new Token(
        row.getLong(1),
        row.getString(2),
        Sql.instant(row, 3),
        row.getObject(4) == null ? null : Sql.instant(row, 4));
  }

  private static NotFoundException noToken(User user, long id) {
    return new NotFoundException("The user " + user.name() + " has no token " + id + ".");
  }

  void revokeAll(long accountId) {
    sql.update("delete from credential where account_id = ?", accountId);
    sql.update("delete from calendar_address where account_id = ?", accountId);
  }

  /** Read afresh on each request, so that a change to the account takes effect at once. */
  Optional<User> holder(Kind kind, String secret) {
    record Found(User user, boolean useIsStale) {}
    String hash = Secrets.sha256(secret);
    Optional<Found> found =
        sql.first(
            """
            select a.id, a.name, a.roles, a.disabled, c.kind = 'session' and c.last_used_at < now() - interval '15 seconds'
            from credential c join account a on a.id = c.account_id
            where c.hash = ? and c.kind = ? and not a.disabled and coalesce(c.expires_at > now(), true)
              and (c.kind <> 'session' or c.last_used_at > now() - make_interval(mins => ?))
            """,
            row -> new Found(User.read(row), row.getBoolean(5)),
            hash,
            kind.code(),
            idleMinutes);
    if (found.filter(Found::useIsStale).isPresent()) {
      noteUse(hash);
    }
    return found.map(Found::user);
  }

  /** Reading must go on where writing cannot, as on a full disk. */
  private void noteUse(String hash) {
    try {
      sql.update("update credential set last_used_at = now() where hash = ?", hash);
    } catch (SqlFailure e) {
      LOG.debug("The use of a session could not be noted", e);
    }
  }

  String issueSetupKey() {
    return issue(Kind.SETUP, null, "", Instant.now().plus(Duration.ofDays(7))).token();
  }

  boolean isSetupKey(String secret) {
    return sql.number(
            "select count(*) from credential where kind = 'setup' and hash = ? and expires_at >"
                + " now()",
            Secrets.sha256(secret))
        > 0;
  }

  void revokeSetupKeys() {
    sql.update("delete from credential where kind = 'setup'");
  }

  private Issued issue(Kind kind, @Nullable Long account, String label, @Nullable Instant expiry) {
    String secret = Secrets.random();
    long id =
        sql.number(
            "insert into credential (kind, account_id, hash, label, expires_at) values (?, ?, ?, ?,"
                + " ?) returning id",
            kind.code(),
            account,
            Secrets.sha256(secret),
            label,
            expiry);
    return new Issued(id, secret, expiry);
  }

  static Checks checkToken(@Nullable String label, @Nullable Long days) {
    return new Checks().name("label", label).between("days", days, 1, LONGEST_TOKEN_DAYS);
  }
}
