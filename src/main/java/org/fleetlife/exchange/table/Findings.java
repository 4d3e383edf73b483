package org.fleetlife.exchange.table;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Texts;

/** The problems and warnings of one reading of a file. */
public final class Findings {
  /** Reading stops here, so that a wholly wrong file is refused quickly. */
  private static final int MOST_PROBLEMS = 5_000;

  /** Where bad rows may be left out, it goes on for this many. */
  @API(status = INTERNAL)
  public static final int MOST_LEFT_OUT = 100_000;

  private static final String STOP =
      "Checking stopped here, after " + Numbers.count(MOST_PROBLEMS, "problem") + ".";
  private static final int LINES_NAMED = 5;

  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Lines> warnings;

  private final SheetLines lines;
  private final int most;
  private boolean deaf;
  private boolean forgiving;

  /** A problem concerns more than its row, so leaving the row out would not mend it. */
  private boolean general;

  public Findings() {
    this(SheetLines.PLAIN, false);
  }

  /** {@code thorough}: bad rows may be left out, so all of them are to be found. */
  @API(status = INTERNAL)
  public Findings(SheetLines lines, boolean thorough) {
    this(lines, thorough ? MOST_LEFT_OUT : MOST_PROBLEMS, new LinkedHashMap<>());
  }

  private Findings(SheetLines lines, int most, Map<String, Lines> warnings) {
    this.lines = lines;
    this.most = most;
    this.warnings = warnings;
  }

  /** For cells whose faults refuse nothing. Their warnings are told with these. */
  Findings warningsOnly() {
    Findings findings = new Findings(lines, most, warnings);
    findings.deaf = deaf;
    findings.forgiving = true;
    return findings;
  }

  /** For a second look at cells whose faults are told elsewhere, or do not matter. */
  static Findings unheard() {
    Findings findings = new Findings();
    findings.deaf = true;
    return findings;
  }

  /** Notes a problem; when there are too many, throws them all. */
  public void problem(int line, String field, String message) {
    if (!deaf && !forgiving) {
      problems.add(new Problem(field, message, line));
    }
    if (problems.size() == most) {
      throw new Refusal(listed(lines, problems));
    }
  }

  /** Notes a problem that shows in one line, and puts the reading of others in doubt. */
  void generalProblem(int line, String field, String message) {
    general = true;
    problem(line, field, message);
  }

  /** As many of the problems as a refusal lists, each with its place in the file. */
  @API(status = INTERNAL)
  public static List<Problem> listed(SheetLines lines, List<Problem> problems) {
    List<Problem> listed =
        new ArrayList<>(problems.subList(0, Math.min(problems.size(), MOST_PROBLEMS)));
    if (listed.size() == MOST_PROBLEMS) {
      listed.add(new Problem("", STOP, listed.get(MOST_PROBLEMS - 1).line()));
    }
    return lines.locate(listed);
  }

  /** Whether this is the note that ends a list cut short, and no fault of the file. */
  public static boolean isStop(Problem problem) {
    return problem.message().equals(STOP);
  }

  /** Notes a sentence, once for all the lines that it concerns. */
  public void warn(int line, String sentence) {
    if (deaf) {
      return;
    }
    Lines concerned = warnings.computeIfAbsent(sentence, key -> new Lines());
    if (concerned.last != line && concerned.count++ < LINES_NAMED) {
      concerned.first.add(lines.spot(line).toString());
    }
    concerned.last = line;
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
    if (!problems.isEmpty()) {
      List<Problem> listed = listed(lines, problems);
      throw general ? new Refusal(listed) : new RowFaults(listed, problems);
    }
  }

  /** The problems so far, and then those of a refusal that ends the reading. */
  Refusal with(Refusal last) {
    return new Refusal(
        Stream.concat(listed(lines, problems).stream(), last.problems().stream()).toList());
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
    private int last = -1;

    @Override
    public String toString() {
      return (count == 1 ? "Line " : "Lines ") + Texts.firstOf(count, first) + ".";
    }
  }
}
