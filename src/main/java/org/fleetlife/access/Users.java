package org.fleetlife.access;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Creates and changes accounts. */
@ApplicationScoped
class Users {
  private static final String LOCK = "accounts";

  private final Sql sql;
  private final AuditTrail trail;
  private final Credentials credentials;

  Users(Sql sql, AuditTrail trail, Credentials credentials) {
    this.sql = sql;
    this.trail = trail;
    this.credentials = credentials;
  }

  /** A new account. */
  public record NewUser(
      @Nullable String name, @Nullable String password, @Nullable List<String> roles) {}

  /** What an admin may change. What is absent stays as it is. */
  public record UserChange(
      @Nullable List<String> roles, @Nullable Boolean disabled, @Nullable String password) {}

  Paged<User> list(Params query) {
    Where where = new Where().search("lower(name) like ?", query.text("q"));
    return Paging.of(query)
        .fetch(
            Account.<Account>find(
                "from Account" + where.hql() + "order by collate(name as alphabet)",
                where.arguments()))
        .map(Account::view);
  }

  User get(long id) {
    return account(id).view();
  }

  boolean none() {
    return sql.number("select count(*) from account") == 0;
  }

  @Transactional
  User create(NewUser input, String actor) {
    Checks checks = new Checks();
    Optional<String> password =
        checks.found(() -> Passwords.acceptable("password", input.password()));
    checks.also(() -> freeName(input.name())).also(() -> known(input.roles())).done();
    return add(input.name(), password.orElseThrow(), input.roles(), actor);
  }

  /** Creates the first account, with every role; does nothing where another copy was quicker. */
  @Transactional
  Optional<User> createFirst(@Nullable String name, String password) {
    sql.lock(LOCK);
    credentials.revokeSetupKeys();
    return none()
        ? Optional.of(add(name, password, Roles.ALL, AuditTrail.SYSTEM))
        : Optional.empty();
  }

  @Transactional
  User change(long id, UserChange change) {
    sql.lock(LOCK);
    Account account = account(id);
    User before = account.view();
    account.roles = known(requireNonNullElse(change.roles(), account.roles));
    account.disabled = requireNonNullElse(change.disabled(), account.disabled);
    Account.flush();
    Require.that(
        sql.number("select count(*) from account where not disabled and 'admin' = any (roles)") > 0,
        account.disabled ? "disabled" : "roles",
        "This is the last admin. Make someone else an admin first.");
    if (account.disabled) {
      credentials.revokeAll(id);
    }
    if (change.password() != null) {
      setPassword(account, Passwords.acceptable("password", change.password()));
    }
    if (!before.equals(account.view())) {
      trail.record(Action.of("user", id, "changed", account.name).changing(before, account.view()));
    }
    return account.view();
  }

  /** Sets a password, which ends every session and token of the account. */
  @Transactional
  void setPassword(long id, String password) {
    setPassword(account(id), password);
  }

  private void setPassword(Account account, String password) {
    account.passwordHash = Passwords.hash(password);
    Account.flush();
    credentials.revokeAll(account.id);
    trail.record(Action.of("user", account.id, "password changed", account.name));
  }

  private User add(
      @Nullable String name, String password, @Nullable List<String> roles, String actor) {
    Account account = new Account();
    account.name = freeName(name);
    account.roles = known(roles);
    account.passwordHash = Passwords.hash(password);
    account.persist();
    trail.record(
        Action.of("user", account.id, "created", account.name)
            .changing(null, account.view())
            .by(actor));
    return account.view();
  }

  static String freeName(@Nullable String given) {
    String name = Require.given("name", Texts.trimmed(given));
    // HTTP Basic parts name and password at the first colon; brackets mark the system's own
    // entries.
    Require.that(
        name.matches("[^:(\\p{C}][^:\\p{C}]{0,63}"),
        "name",
        "Use at most 64 characters, with no colon and no bracket at the start.");
    Require.that(Account.named(name).isEmpty(), "name", "Another user has this name.");
    return name;
  }

  private static List<String> known(@Nullable List<String> roles) {
    List<String> given = Require.given("roles", roles);
    Require.that(
        !given.isEmpty()
            && given.stream().allMatch(role -> role != null && Roles.ALL.contains(role)),
        "roles",
        "Give one or more of " + String.join(", ", Roles.ALL) + ".");
    return new ArrayList<>(Roles.ALL.stream().filter(given::contains).toList());
  }

  private static Account account(long id) {
    return Account.<Account>findByIdOptional(id)
        .orElseThrow(() -> new NotFoundException("There is no user " + id + "."));
  }
}
