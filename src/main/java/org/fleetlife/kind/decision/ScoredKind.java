package org.fleetlife.kind.decision;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import org.apiguardian.api.API;
import org.fleetlife.study.Parent;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyResult;

/**
 * A {@link org.fleetlife.study.StudyKind} whose studies predict failures. By implementing this too,
 * it gives a scorecard to each of them that is about a type's records.
 */
@API(status = INTERNAL)
public interface ScoredKind {
  /**
   * What a saved study predicts. It may be of any earlier version of the method.
   *
   * @throws org.fleetlife.model.Refusal if that cannot be tested, with the reason
   */
  Promise promise(Parent saved, JsonNode result);

  /** Whether this study predicts anything. Pages ask it often, so it must be quick. */
  default boolean makesPromise(StudyContent content) {
    return true;
  }

  /** Whether a re-run with this result says what to do, and so can call a plan into question. */
  default boolean answers(StudyResult result) {
    return true;
  }
}
