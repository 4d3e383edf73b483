package org.fleetlife.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Secrets;
import org.jspecify.annotations.Nullable;

/** The secrets that stand for a user between sign-ins. Each is shown once and stored as a hash. */
@ApplicationScoped
class Credentials {
  static final Duration SESSION_LIFE = Duration.ofHours(12);

  private final Sql sql;
  private final AuditTrail trail;

  Credentials(Sql sql, AuditTrail trail) {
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
  public record Token(long id, String label, Instant createdAt) {}

  /** A new API token. */
  public record Issued(long id, String token) {}

  @Transactional
  String openSession(User user) {
    sql.update("delete from credential where expires_at < now()");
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
  Issued issueToken(User user, String label) {
    Issued issued = issue(Kind.TOKEN, user.id(), label, null);
    trail.record(
        Action.of("token", issued.id(), "created", label + ", for " + user.name()).by(user.name()));
    return issued;
  }

  @Transactional
  void revokeToken(User user, long id) {
    if (sql.update(
            "delete from credential where kind = 'token' and id = ? and account_id = ?",
            id,
            user.id())
        == 0) {
      throw new NotFoundException("You have no token " + id + ".");
    }
    trail.record(Action.of("token", id, "revoked", "A token of " + user.name()));
  }

  Paged<Token> tokens(User user, Paging paging) {
    return paging.cut(
        sql.list(
            "select id, label, created_at from credential where kind = 'token' and account_id = ?"
                + " order by id desc"
                + paging.sql(),
            row -> new Token(row.getLong(1), row.getString(2), Sql.instant(row, 3)),
            user.id()));
  }

  void revokeAll(long accountId) {
    sql.update("delete from credential where account_id = ?", accountId);
  }

  /** Read afresh on each request, so that a change to the account takes effect at once. */
  Optional<User> holder(Kind kind, String secret) {
    return sql.first(
        """
        select a.id, a.name, a.roles from credential c join account a on a.id = c.account_id
        where c.hash = ? and c.kind = ? and not a.disabled and coalesce(c.expires_at > now(), true)
        """,
        row ->
            new User(
                row.getLong(1),
                row.getString(2),
                List.of((String[]) row.getArray(3).getArray()),
                false),
        Secrets.sha256(secret),
        kind.code());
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
    return new Issued(id, secret);
  }
}
