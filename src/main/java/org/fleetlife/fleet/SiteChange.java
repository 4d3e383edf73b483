package org.fleetlife.fleet;

import java.time.LocalDate;
import java.util.List;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/**
 * What another site on a unit's form means.
 *
 * @param siteChange null where the question was not answered
 */
record SiteChange(@Nullable Meaning siteChange, @Nullable LocalDate movedOn) {
  /** The answers. */
  enum Meaning implements Coded {
    MOVE,
    CORRECTION
  }

  static List<Field> fields() {
    return List.of(
        Field.choice(
                Field.Type.RADIO,
                "siteChange",
                "If you have changed the site, why?",
                List.of(
                    new Field.Option(Meaning.MOVE.code(), "It has moved"),
                    new Field.Option(Meaning.CORRECTION.code(), "The site was wrong")))
            .optional()
            .hint(
                "A move leaves its past where it happened. A correction takes its whole history to"
                    + " the new site."),
        Field.date("movedOn", "Day of the move").when("siteChange", Meaning.MOVE.code()));
  }

  static SiteChange posted() {
    return Form.of(fields().toArray(Field[]::new)).holding(Params.posted()).bind(SiteChange.class);
  }
}
