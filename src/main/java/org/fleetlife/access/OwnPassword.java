package org.fleetlife.access;

import jakarta.enterprise.context.ApplicationScoped;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/** A user's change of their own password, which takes the present one. */
@ApplicationScoped
class OwnPassword {
  private final Users users;
  private final PasswordCheck passwords;

  OwnPassword(Users users, PasswordCheck passwords) {
    this.users = users;
    this.passwords = passwords;
  }

  /** The present password and the next. */
  public record PasswordChange(@Nullable String password, @Nullable String newPassword) {}

  void change(User user, PasswordChange change) {
    String next = Passwords.acceptable("newPassword", change.newPassword());
    confirm(user, change.password());
    users.setPassword(user.id(), next);
  }

  /** Refuses anyone who has only found the user's tab open. Call it outside a transaction. */
  void confirm(User user, @Nullable String password) {
    Require.that(
        passwords.check(user.name(), Require.given("password", password)).isPresent(),
        "password",
        "This is not your present password.");
  }
}
