package org.fleetlife.access;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Form;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;

/**
 * A form that was sent after its session had ended. It travels through the sign-in page in hidden
 * fields, so nothing is stored for someone who is not signed in.
 */
record KeptForm(Params values) {
  static final KeptForm NONE = new KeptForm(Params.NONE);

  /** Keeps the form's names apart from those of the sign-in form. */
  private static final String PREFIX = "kept.";

  private static final String CSRF = "csrf-token";
  private static final Set<String> SECRETS = Set.of("password", "newPassword");

  /** The current request's form, without its passwords. */
  static KeptForm posted() {
    return new KeptForm(renamed(Params.posted(), name -> !SECRETS.contains(name), name -> name));
  }

  /** The form that the current request's sign-in form has brought along, if any. */
  static KeptForm carried() {
    return new KeptForm(
        renamed(
            Params.posted(),
            name -> name.startsWith(PREFIX),
            name -> name.substring(PREFIX.length())));
  }

  /** Even a lone button sends its token against cross-site requests. */
  boolean isThere() {
    return !values.values().isEmpty();
  }

  Params disguised() {
    return renamed(values, name -> true, name -> PREFIX + name);
  }

  /** It waits for a press, as whoever has signed in may not be the one who typed it. */
  Page offer(User user, String action) {
    return Page.titled("Send what you typed")
        .intro("You are signed in as " + user.name() + ". The form is sent in that name.")
        .add(Blocks.resend(Form.of().carrying(values.with(CSRF, null)), action));
  }

  private static Params renamed(
      Params all, Predicate<String> taken, UnaryOperator<String> newName) {
    Map<String, List<String>> chosen = new LinkedHashMap<>();
    all.values()
        .forEach(
            (name, texts) -> {
              if (taken.test(name)) {
                chosen.put(newName.apply(name), texts);
              }
            });
    return new Params(chosen);
  }
}
