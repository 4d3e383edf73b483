package org.fleetlife.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fleetlife.web.FieldGroup;

/**
 * One kind of study. Shared code gives it a form, a page, API routes, saving, review and exports.
 *
 * <p>A kind with the id {@code life-fit} is the public {@code @Singleton} class {@code
 * org.fleetlife.kind.lifefit.LifeFitKind}, with no injected parts: a study must be computable with
 * no database, from an export alone. What needs the records goes in a {@link RecordSource}. A kind
 * that predicts failures gets a scorecard by implementing {@code kind.decision.ScoredKind} too.
 *
 * @param <I> the input: a record bound from JSON, with null for what is absent; {@link #run} checks
 *     it
 * @param <R> the result, written as JSON
 */
public interface StudyKind<I, R extends StudyResult> {
  KindInfo info();

  Class<I> inputType();

  /** The input's fields, without its data rows. */
  List<FieldGroup> form(StudyContext context);

  /** Inputs that load into the form with one click. At least one; the contract test runs each. */
  List<Example<I>> examples();

  /**
   * Computes the study. The same input and context must give the same result.
   *
   * @throws org.fleetlife.model.Refusal for bad input, or data with no estimate
   */
  Outcome<R> run(I input, StudyContext context);

  /** How the input's data rows map to a table, for a kind that has any. */
  default Optional<Dataset<I>> dataset() {
    return Optional.empty();
  }

  /** The kinds of study that this one can draw on. Their pages offer it as a next step. */
  default Set<String> parentKinds() {
    return Set.of();
  }

  /**
   * The input values that a parent fixes, by field path.
   *
   * @throws org.fleetlife.model.Refusal if this parent does not suit, with the reason
   */
  default Map<String, Object> inherit(Parent parent) {
    return Map.of();
  }

  /** The input with its data rows, for a kind that takes them from its parent. */
  default I inheritRows(I input, Parent parent) {
    return input;
  }

  /**
   * Where a saved result says that some work does not pay, {@link Plan#none} for that work. Its
   * approval then ends older plans.
   */
  default Optional<Plan> rulesOut(JsonNode result) {
    return Optional.empty();
  }

  /**
   * The first version of its method that gave a plan. A study saved by an earlier one schedules
   * nothing.
   */
  default int plansSinceVersion() {
    return 1;
  }
}
