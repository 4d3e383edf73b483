package org.fleetlife.exchange.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Texts;

/** The problems and warnings of one reading of a file. */
public final class Findings {
  /** Reading stops here, so that a wholly wrong file is refused quickly. */
  private static final int MOST_PROBLEMS = 5_000;

  private static final String STOP =
      "Checking stopped here, after " + Numbers.count(MOST_PROBLEMS, "problem") + ".";
  private static final int LINES_NAMED = 5;

  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Lines> warnings = new LinkedHashMap<>();

  /** Notes a problem; when there are too many, throws them all. */
  public void problem(int line, String field, String message) {
    problems.add(new Problem(field, message, line));
    if (problems.size() == MOST_PROBLEMS) {
      problems.add(new Problem("", STOP, line));
      throw new Refusal(problems);
    }
  }

  /** Whether this is the note that ends a list cut short, and no fault of the file. */
  public static boolean isStop(Problem problem) {
    return problem.message().equals(STOP);
  }

  /** Notes a sentence, once for all the lines that it concerns. */
  public void warn(int line, String sentence) {
    Lines lines = warnings.computeIfAbsent(sentence, key -> new Lines());
    if (lines.count++ < LINES_NAMED) {
      lines.first.add(String.valueOf(line));
    }
  }

  public List<String> warnings() {
    return warnings.entrySet().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue())
        .toList();
  }

  boolean hasProblems() {
    return !problems.isEmpty();
  }

  public void throwIfAny() {
    Refusal.throwIfAny(problems);
  }

  /** The problems so far, and then those of a refusal that ends the reading. */
  Refusal with(Refusal last) {
    problems.addAll(last.problems());
    return new Refusal(problems);
  }

  /** Notes a refusal's problems, against this line unless they name their own. */
  void refused(int line, Refusal refusal) {
    for (Problem problem : refusal.problems()) {
      problem(requireNonNullElse(problem.line(), line), problem.field(), problem.message());
    }
  }

  private static final class Lines {
    private final List<String> first = new ArrayList<>();
    private int count;

    @Override
    public String toString() {
      return (count == 1 ? "Line " : "Lines ") + Texts.firstOf(count, first) + ".";
    }
  }
}
