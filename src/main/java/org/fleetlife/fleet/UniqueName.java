package org.fleetlife.fleet;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.Function;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** A name that only one current record may have, whatever its case. */
final class UniqueName {
  private UniqueName() {}

  /** Adds a fault if another has the name, and gives it without its outer spaces. */
  static String of(
      Checks checks,
      String field,
      @Nullable String given,
      StoredRecord record,
      Function<String, Optional<? extends StoredRecord>> holder) {
    String name = requireNonNullElse(given, "").strip();
    checks.that(
        holder.apply(name).filter(other -> !other.id.equals(record.id)).isEmpty(),
        field,
        "Another " + record.noun() + " is already called " + Texts.quoted(name) + ".");
    return name;
  }
}
