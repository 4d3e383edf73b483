package org.fleetlife.study.verify;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.NotFoundException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.SqlFailure;
import org.fleetlife.study.FrozenRows;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.Runs;
import org.fleetlife.study.SavedParent;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * What checking a study and computing it again found.
 *
 * @param reproduced whether every check passed
 * @param methodChanged whether this version of Fleetlife has another version of the method
 * @param recomputed null where it could not be computed
 * @param differences the first 100
 */
public record Verification(
    boolean reproduced,
    String summary,
    List<Finding> checks,
    boolean methodChanged,
    Computation saved,
    @Nullable Computation recomputed,
    List<Difference> differences) {
  private static final int MOST_DIFFERENCES = 100;

  /** A result, and the version of the method that gave it. */
  public record Computation(int methodVersion, String answer, JsonNode result, JsonNode plan) {}

  /**
   * Checks a study. It needs no database.
   *
   * @param kinds finds a kind by its id, or throws
   */
  public static Verification of(Evidence evidence, Function<String, StudyKind<?, ?>> kinds) {
    StudyContent content = evidence.study().content();
    List<Finding> checks = new ArrayList<>(Integrity.of(evidence));
    boolean intact = checks.stream().allMatch(Finding::passed);
    Computation saved =
        new Computation(
            content.methodVersion(),
            tree(content.report()).path("answer").asText(),
            tree(content.result()),
            tree(content.plan()));
    Computation now;
    try {
      now = compute(kinds.apply(content.kind()), evidence, kinds);
    } catch (SqlFailure databaseFault) {
      throw databaseFault;
    } catch (RuntimeException failure) {
      // Content that has been tampered with can fail in any way, and that is the finding.
      boolean explained = failure instanceof Refusal || failure instanceof NotFoundException;
      String detail =
          "It cannot be computed again. "
              + (explained ? failure.getMessage() : "Its content is unreadable.");
      checks.add(new Finding("result", false, detail));
      return new Verification(
          false, summary(intact, false, saved, null), checks, false, saved, null, List.of());
    }
    List<Difference> differences =
        new ArrayList<>(Difference.between(saved.result(), now.result()));
    differences.addAll(Difference.between(named("plan", saved.plan()), named("plan", now.plan())));
    boolean same = differences.isEmpty();
    checks.add(
        Finding.of(
            "result",
            same,
            "Computed again from the frozen rows, every number agrees to one part in a million.",
            "Computed again from the frozen rows, it differs in "
                + Numbers.count(differences.size(), "field")
                + "."));
    return new Verification(
        intact && same,
        summary(intact, same, saved, now),
        checks,
        saved.methodVersion() != now.methodVersion(),
        saved,
        now,
        differences.stream().limit(MOST_DIFFERENCES).toList());
  }

  private static <I> Computation compute(
      StudyKind<I, ?> kind, Evidence evidence, Function<String, StudyKind<?, ?>> kinds) {
    StudyContent content = evidence.study().content();
    I input = FrozenRows.restore(kind, content, evidence.data());
    Outcome<?> outcome = Runs.run(kind, input, asParent(evidence, kinds).context());
    return new Computation(
        kind.info().methodVersion(),
        outcome.report().get().answer(),
        Runs.result(outcome, content.readProvenance().recordWarnings()),
        Json.tree(outcome.plan()));
  }

  private static Parent asParent(Evidence evidence, Function<String, StudyKind<?, ?>> kinds) {
    StudyContent content = evidence.study().content();
    Evidence above = evidence.parent();
    return new SavedParent(
        kinds.apply(content.kind()),
        content,
        evidence.data(),
        above == null ? null : asParent(above, kinds));
  }

  private static String summary(
      boolean intact, boolean same, Computation saved, @Nullable Computation now) {
    if (!intact) {
      return "Not reproduced: the study or its trail has been altered since it was saved.";
    }
    String verdict =
        same
            ? "Reproduced: the study is as it was saved, and computing it again gives the same"
                + " result."
            : "Not reproduced: the study is as it was saved, but computing it again does not give"
                + " the same result.";
    return now == null || now.methodVersion() == saved.methodVersion()
        ? verdict
        : verdict
            + " The method has changed since, from version %d to version %d."
                .formatted(saved.methodVersion(), now.methodVersion());
  }

  private static JsonNode named(String name, JsonNode value) {
    return Json.object().set(name, value);
  }

  private static JsonNode tree(@Nullable String json) {
    try {
      return Json.parse(requireNonNullElse(json, "null"));
    } catch (UncheckedIOException notJson) {
      return Json.tree(null);
    }
  }
}
