package org.fleetlife.fleet;

import java.util.Optional;
import java.util.function.Function;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** A name that only one current record may have, whatever its case. */
final class UniqueName {
  private UniqueName() {}

  static String of(
      String field,
      @Nullable String given,
      StoredRecord record,
      Function<String, Optional<? extends StoredRecord>> holder) {
    new Checks().name(field, given).done();
    String name = Require.given(field, given).strip();
    Require.that(
        holder.apply(name).filter(other -> !other.id.equals(record.id)).isEmpty(),
        field,
        "Another " + record.noun() + " is already called " + Texts.quoted(name) + ".");
    return name;
  }
}
