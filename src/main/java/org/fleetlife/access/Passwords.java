package org.fleetlife.access;

import static java.util.Objects.requireNonNullElse;

import com.nulabinc.zxcvbn.Zxcvbn;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.util.List;
import org.fleetlife.model.Require;
import org.fleetlife.web.Secrets;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Password hashes. Bcrypt reads only 72 bytes, so it is given the password's SHA-256. */
final class Passwords {
  static final int SHORTEST = 8;
  static final String HINT = "At least " + SHORTEST + " characters. A few unrelated words do well.";

  private static final String COMMON =
      "This password is among the first that a guesser would try. Choose a few unrelated words.";

  /** On zxcvbn's scale, a score below this falls within a million guesses. */
  private static final int LEAST_SCORE = 2;

  /** The estimate slows with the cube of the length. */
  private static final int JUDGED_LENGTH = 64;

  private Passwords() {}

  /** For pages, where someone is there to choose another. */
  static String strong(String field, @Nullable String password, @Nullable String user) {
    String given = acceptable(field, password);
    Require.that(warnings(given, user).isEmpty(), field, COMMON);
    return given;
  }

  /** For scripts and the start-up variable, which a refusal would break. */
  static List<String> warnings(@Nullable String password, @Nullable String user) {
    if (password == null) {
      return List.of();
    }
    int score =
        Estimator.ZXCVBN
            .measure(
                Texts.shorten(password, JUDGED_LENGTH),
                List.of("fleetlife", "admin", requireNonNullElse(user, "admin")))
            .getScore();
    return score < LEAST_SCORE ? List.of(COMMON) : List.of();
  }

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

  /** Reads its word lists only when the first password is judged. */
  private static final class Estimator {
    static final Zxcvbn ZXCVBN = new Zxcvbn();
  }
}
