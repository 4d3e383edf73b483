package org.fleetlife.kind.examination;

import java.util.Optional;

/**
 * One thing that a log may show which would mislead a study. Each stands in the examination's list.
 */
interface Sign {
  /** Looks for it, and mends the rows where it can. Empty where there is nothing to say. */
  Optional<Caution> look(Examination log);
}
