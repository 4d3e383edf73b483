package org.fleetlife.access;

import io.quarkus.elytron.security.common.BcryptUtil;
import org.fleetlife.model.Require;
import org.fleetlife.web.Secrets;
import org.jspecify.annotations.Nullable;

/** Password hashes. Bcrypt reads only 72 bytes, so it is given the password's SHA-256. */
final class Passwords {
  static final int SHORTEST = 8;
  static final String HINT = "At least " + SHORTEST + " characters. A few unrelated words do well.";

  private Passwords() {}

  static String acceptable(String field, @Nullable String password) {
    String given = Require.given(field, password);
    Require.that(
        given.length() >= SHORTEST, field, "Must be at least " + SHORTEST + " characters long.");
    return given;
  }

  static String hash(String password) {
    return BcryptUtil.bcryptHash(Secrets.sha256(password));
  }

  static boolean matches(String password, String hash) {
    return BcryptUtil.matches(Secrets.sha256(password), hash);
  }
}
