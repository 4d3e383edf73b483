package org.fleetlife.study.verify;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.NotFoundException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.sql.SqlFailure;
import org.fleetlife.study.FrozenRows;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.Runs;
import org.fleetlife.study.SavedParent;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * What checking a study and computing it again found.
 *
 * @param reproduced whether every check passed
 * @param methodChanged whether this version of Fleetlife has another version of the method
 * @param recomputed null where it could not be computed
 * @param differences the first 100
 * @param verdict why it was or was not reproduced
 */
public record Verification(
    boolean reproduced,
    String summary,
    List<Finding> checks,
    boolean methodChanged,
    Computation saved,
    @Nullable Computation recomputed,
    List<Difference> differences,
    Verdict verdict) {
  private static final int MOST_DIFFERENCES = 100;

  /** With the verdict that the other fields imply. */
  public Verification(
      boolean reproduced,
      String summary,
      List<Finding> checks,
      boolean methodChanged,
      Computation saved,
      @Nullable Computation recomputed,
      List<Difference> differences) {
    this(
        reproduced,
        summary,
        checks,
        methodChanged,
        saved,
        recomputed,
        differences,
        Verdict.of(checks, methodChanged));
  }

  /** What the checks come to. */
  public enum Verdict implements Coded {
    REPRODUCED,
    /** The study is as it was saved, and a later version of its method gives other numbers. */
    METHOD_CORRECTED,
    /** The study, its rows or its trail have been changed since it was saved. */
    ALTERED,
    /** The study is as it was saved, and no change of method explains the difference. */
    NOT_REPRODUCED;

    private static Verdict of(List<Finding> checks, boolean methodChanged) {
      List<String> failed =
          checks.stream().filter(check -> !check.passed()).map(Finding::check).toList();
      if (failed.isEmpty()) {
        return REPRODUCED;
      }
      if (!failed.equals(List.of("result"))) {
        return ALTERED;
      }
      return methodChanged ? METHOD_CORRECTED : NOT_REPRODUCED;
    }
  }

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
    Computation saved =
        new Computation(
            content.methodVersion(),
            tree(content.report()).path("answer").asText(),
            tree(content.result()),
            tree(content.plan()));
    int version = saved.methodVersion();
    boolean reworded = false;
    Computation now = null;
    List<Difference> differences = List.of();
    try {
      StudyKind<?, ?> kind = kinds.apply(content.kind());
      version = kind.info().methodVersion();
      checks.add(MethodVersions.check(content.kind(), saved.methodVersion(), fields(saved)));
      Outcome<?> outcome = run(kind, evidence, kinds);
      Report report = outcome.report().get();
      now =
          new Computation(
              version,
              report.answer(),
              Runs.result(outcome, content.readProvenance().recordWarnings()),
              Json.tree(saved.methodVersion() < kind.plansSinceVersion() ? null : outcome.plan()));
      differences = differences(content.kind(), saved, now, report);
      reworded = !now.answer().equals(saved.answer());
      checks.add(
          Finding.of(
              "result",
              differences.isEmpty(),
              "Computed again from the frozen rows, every number agrees to one part in a million.",
              "Computed again from the frozen rows, it differs in "
                  + Numbers.count(differences.size(), "field")
                  + "."));
    } catch (SqlFailure databaseFault) {
      throw databaseFault;
    } catch (RuntimeException failure) {
      // Content that has been tampered with can fail in any way, and that is the finding.
      boolean explained = failure instanceof Refusal || failure instanceof NotFoundException;
      String detail =
          "It cannot be computed again. "
              + (explained ? failure.getMessage() : "Its content is unreadable.");
      checks.add(new Finding("result", false, detail));
      // A refusal may be a correction's doing; a failure of any other sort is not.
      version = explained ? version : saved.methodVersion();
    }
    Verdict verdict = Verdict.of(checks, saved.methodVersion() < version);
    return new Verification(
        verdict == Verdict.REPRODUCED,
        summary(verdict, saved.methodVersion(), version)
            + (reworded && verdict == Verdict.REPRODUCED
                ? " Its saved answer is worded otherwise than today's. Go by today's."
                : ""),
        checks,
        saved.methodVersion() != version,
        saved,
        now,
        differences.stream().limit(MOST_DIFFERENCES).toList(),
        verdict);
  }

  /** A later version may give further fields, so an older study answers only for its own. */
  private static List<Difference> differences(
      String kind, Computation saved, Computation now, Report report) {
    JsonNode was = fields(saved);
    Set<String> later = MethodVersions.addedSince(kind, saved.methodVersion(), now.methodVersion());
    List<Difference> found =
        Difference.between(was, Difference.withoutLater(later, "", was, fields(now)));
    boolean answerStands =
        !found.isEmpty()
            || saved.answer().equals(now.answer())
            || AnswerNumbers.areBorneOut(saved.answer(), report, now.result());
    return answerStands
        ? found
        : List.of(new Difference("answer", Json.tree(saved.answer()), Json.tree(now.answer())));
  }

  /** The result's fields, and beside them the plan that approval puts in force. */
  private static JsonNode fields(Computation computation) {
    ObjectNode fields = Json.object();
    computation.result().forEachEntry(fields::set);
    return fields.set("plan", computation.plan());
  }

  private static <I> Outcome<?> run(
      StudyKind<I, ?> kind, Evidence evidence, Function<String, StudyKind<?, ?>> kinds) {
    StudyContent content = evidence.study().content();
    I input = FrozenRows.restore(kind, content, evidence.data());
    return Runs.run(kind, input, asParent(evidence, kinds).context());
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

  private static String summary(Verdict verdict, int savedVersion, int version) {
    String changed =
        savedVersion == version
            ? ""
            : " The method has changed since, from version %d to version %d."
                .formatted(savedVersion, version);
    return switch (verdict) {
      case REPRODUCED ->
          "Reproduced: the study is as it was saved, and computing it again gives the same result."
              + changed;
      case METHOD_CORRECTED ->
          "The method was corrected: nobody has altered the study, but today's method does not give"
              + " its result."
              + changed
              + " Re-run the study before you rely on it.";
      case ALTERED -> "Not reproduced: the study or its trail has been altered since it was saved.";
      case NOT_REPRODUCED ->
          "Not reproduced: the study is as it was saved, but computing it again does not give the"
              + " same result."
              + changed;
    };
  }

  private static JsonNode tree(@Nullable String json) {
    try {
      return Json.parse(requireNonNullElse(json, "null"));
    } catch (UncheckedIOException notJson) {
      return Json.tree(null);
    }
  }
}
