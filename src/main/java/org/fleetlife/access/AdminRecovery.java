package org.fleetlife.access;

import java.util.List;
import java.util.Optional;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.OneTransaction;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Secrets;

/** The way back in for someone who can reach the server but no longer sign in. */
public final class AdminRecovery {
  private static final int PASSWORD_LENGTH = 20;

  private AdminRecovery() {}

  /**
   * Enables the user, adds the admin role, ends their sessions, tokens and throttling, and gives
   * their new password.
   */
  public static String reset(OneTransaction transaction, String name) {
    Sql sql = transaction.sql();
    TypedName typed = TypedName.of(sql, name);
    User before = find(sql, typed).orElseThrow(() -> unknown(sql, name));
    List<String> roles =
        Roles.ALL.stream()
            .filter(role -> role.equals(Roles.ADMIN) || before.roles().contains(role))
            .toList();
    String password = Secrets.random().substring(0, PASSWORD_LENGTH);
    sql.update(
        "update account set password_hash = ?, roles = ?, disabled = false where id = ?",
        Passwords.hash(password),
        roles.toArray(String[]::new),
        before.id());
    sql.update("delete from credential where account_id = ?", before.id());
    sql.update("delete from failed_sign_in where name = ?", typed.key());
    AuditTrail.recordCommand(
        transaction,
        Action.of("user", before.id(), "reset as admin", before.name())
            .changing(before, new User(before.id(), before.name(), roles, false)));
    return password;
  }

  private static Optional<User> find(Sql sql, TypedName name) {
    return sql.first(
        "select id, name, roles, disabled from account where id = ? for update",
        User::read,
        name.accountId());
  }

  private static Refusal unknown(Sql sql, String name) {
    List<String> admins =
        sql.list(
            "select name from account where 'admin' = any (roles) order by id limit 10",
            row -> row.getString(1));
    return new Refusal(
        admins.isEmpty()
            ? "There is no user yet. Start Fleetlife: it prints a link that creates the first."
            : "There is no user \""
                + name
                + "\". The admins are: "
                + String.join(", ", admins)
                + ".");
  }
}
