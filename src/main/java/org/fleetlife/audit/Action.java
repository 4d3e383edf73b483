package org.fleetlife.audit;

import org.jspecify.annotations.Nullable;

/**
 * Something done, on its way into the trail.
 *
 * @param subjectType what it was done to: "event", "study", "user"
 * @param verb what was done: "created", "approved"
 * @param actor null for whoever makes the current request
 * @param before written as JSON, like {@code after}
 */
public record Action(
    String subjectType,
    @Nullable Long subjectId,
    String verb,
    String summary,
    @Nullable String actor,
    @Nullable Object before,
    @Nullable Object after,
    @Nullable String reason) {

  public static Action of(String subjectType, @Nullable Long id, String verb, String summary) {
    return new Action(subjectType, id, verb, summary, null, null, null, null);
  }

  public Action by(String name) {
    return new Action(subjectType, subjectId, verb, summary, name, before, after, reason);
  }

  public Action changing(@Nullable Object from, @Nullable Object to) {
    return new Action(subjectType, subjectId, verb, summary, actor, from, to, reason);
  }

  public Action because(@Nullable String why) {
    return new Action(subjectType, subjectId, verb, summary, actor, before, after, why);
  }
}
