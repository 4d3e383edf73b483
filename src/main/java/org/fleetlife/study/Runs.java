package org.fleetlife.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apiguardian.api.API;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Report;
import org.fleetlife.web.Json;

/** Runs a kind. It needs no database, so that an export can be computed again anywhere. */
public final class Runs {
  private Runs() {}

  /** A solver that gives up yields a refusal, never its last guess. */
  public static <I> Outcome<?> run(StudyKind<I, ?> kind, I input, StudyContext context) {
    return orRefusal(() -> kind.run(input, context));
  }

  /** The same for any calculation. */
  @API(status = INTERNAL)
  public static <T> T orRefusal(Supplier<T> calculation) {
    try {
      return calculation.get();
    } catch (MathIllegalStateException | MathIllegalArgumentException | MathArithmeticException e) {
      Refusal refusal =
          new Refusal(
              "No reliable answer can be computed for values so far apart. Check their sizes and"
                  + " their units.");
      refusal.initCause(e);
      throw refusal;
    }
  }

  /** The doubts of a decision first, then the records' warnings, then the kind's own. */
  static List<String> warnings(Outcome<?> outcome, List<String> recordWarnings) {
    return Stream.of(outcome.doubts(), recordWarnings, outcome.result().warnings())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** The result as it is saved, with all its warnings. */
  public static ObjectNode result(Outcome<?> outcome, List<String> recordWarnings) {
    ObjectNode json = (ObjectNode) Json.tree(outcome.result());
    ArrayNode warnings = json.putArray("warnings");
    warnings(outcome, recordWarnings).forEach(warnings::add);
    return json;
  }

  /** The report as it is saved: the kind's own, and for a decision which input moves it most. */
  public static <I> Report report(
      StudyKind<I, ?> kind, I input, StudyContext context, Outcome<?> outcome) {
    Report report = outcome.report().get();
    return Sensitivity.chart(kind, input, context, outcome.headline())
        .map(report::withPicture)
        .orElse(report);
  }
}
