package org.fleetlife.kind.examination;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** The depot's answers to each {@link Question}; null while it has given none. */
@API(status = INTERNAL)
public record Answers(
    @Nullable Integer positions, @Nullable Boolean onCondition, @Nullable Boolean evenLogging) {
  private static final int MOST_POSITIONS = 10_000;

  public Checks checkIn(Checks checks) {
    return checks.between(Question.POSITIONS.field(), positions, 1, MOST_POSITIONS);
  }

  /** Whether a unit has several of the part, under one name. */
  public boolean several() {
    return positions != null && positions > 1;
  }
}
