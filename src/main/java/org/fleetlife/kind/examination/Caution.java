package org.fleetlife.kind.examination;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/**
 * Something that an examination found.
 *
 * @param name as in the API
 * @param seen what the log shows, in counts, and why that matters
 * @param done what advice does about it
 * @param events a filter on the list of the type's events, which shows those that it is about
 * @param question what only the depot can say about it, while that is not answered
 * @param harmless whether its answer was that nothing is amiss
 */
@API(status = INTERNAL)
public record Caution(
    String name,
    String seen,
    String done,
    Params events,
    @Nullable Question question,
    boolean harmless) {
  Caution(String name, String seen, String done, Params events) {
    this(name, seen, done, events, null, false);
  }

  public String text() {
    return seen + " " + done;
  }
}
