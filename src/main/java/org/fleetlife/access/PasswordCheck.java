package org.fleetlife.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Secrets;

/**
 * Checks a name and a password, and slows guessing. The counts are shared by every copy of the app.
 */
@ApplicationScoped
class PasswordCheck {
  private static final int WINDOW_MINUTES = 5;
  private static final int MOST_FOR_NAME_AT_ADDRESS = 5;
  private static final int MOST_FOR_NAME = 25;
  private static final int MOST_FOR_ADDRESS = 100;
  private static final String WINDOW = "now() - interval '" + WINDOW_MINUTES + " minutes'";

  /** Checked for an unknown name, so that the time taken does not tell which names exist. */
  private final String decoy = Passwords.hash(Secrets.random());

  private final Object[] turns = Stream.generate(Object::new).limit(64).toArray();
  private final Sql sql;
  private final AuditTrail trail;
  private final RoutingContext request;

  PasswordCheck(Sql sql, AuditTrail trail, RoutingContext request) {
    this.sql = sql;
    this.trail = trail;
    this.request = request;
  }

  /** Too many failures of late. */
  static final class Throttled extends WebApplicationException {
    private static final long serialVersionUID = 1;

    Throttled() {
      super(
          "Too many failed attempts. Wait " + WINDOW_MINUTES + " minutes, then try again.",
          Response.status(429).header("Retry-After", WINDOW_MINUTES * 60).build());
    }
  }

  /** Call it outside a transaction, whose rollback would forget the failure. */
  Optional<User> check(String name, String password) {
    TypedName typed = TypedName.of(sql, name);
    // One name's attempts take turns, or a burst would all pass before any failure was counted.
    synchronized (turns[Math.floorMod(typed.key().hashCode(), turns.length)]) {
      return attempt(typed, password);
    }
  }

  private Optional<User> attempt(TypedName typed, String password) {
    String key = typed.key();
    String address = request.request().remoteAddress().host();
    if (throttled(key, address)) {
      throw new Throttled();
    }
    Optional<Account> account =
        Optional.ofNullable(typed.accountId()).flatMap(id -> Account.<Account>findByIdOptional(id));
    boolean matches =
        Passwords.matches(password, account.map(found -> found.passwordHash).orElse(decoy));
    Optional<User> user = account.filter(found -> matches && !found.disabled).map(Account::view);
    if (user.isPresent()) {
      sql.update(
          "delete from failed_sign_in where (name = ? and address = ?) or at < " + WINDOW,
          key,
          address);
    } else {
      sql.update("insert into failed_sign_in (name, address) values (?, ?)", key, address);
      // An unknown name stays out of the trail: it is often a password typed in the wrong field.
      String who = account.map(found -> found.name).orElse("An unknown name");
      trail.record(
          Action.of(
                  "user",
                  account.map(found -> found.id).orElse(null),
                  "sign-in failed",
                  who + ", from " + address)
              .by(AuditTrail.SYSTEM));
    }
    return user;
  }

  private boolean throttled(String name, String address) {
    return sql.first(
            "select count(*) filter (where name = ? and address = ?), count(*) filter (where name ="
                + " ?), count(*) filter (where address = ?) from failed_sign_in where at > "
                + WINDOW,
            row ->
                row.getLong(1) >= MOST_FOR_NAME_AT_ADDRESS
                    || row.getLong(2) >= MOST_FOR_NAME
                    || row.getLong(3) >= MOST_FOR_ADDRESS,
            name,
            address,
            name,
            address)
        .orElseThrow();
  }
}
