package org.fleetlife.model;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, or data that hold no answer. People see it; the API gives 422. */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int PROBLEMS_IN_MESSAGE = 3;

  private final transient List<Problem> problems;

  public Refusal(List<Problem> problems) {
    super(summarise(problems));
    this.problems = List.copyOf(problems);
  }

  public Refusal(String field, String message) {
    this(List.of(new Problem(field, message)));
  }

  /** A refusal of the input as a whole. */
  public Refusal(String message) {
    this("", message);
  }

  public static void throwIfAny(List<Problem> problems) {
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
  }

  public List<Problem> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    return summarise(problems);
  }

  private static String summarise(List<Problem> problems) {
    String first =
        problems.stream()
            .limit(PROBLEMS_IN_MESSAGE)
            .map(Problem::describe)
            .collect(Collectors.joining(" "));
    int more = problems.size() - PROBLEMS_IN_MESSAGE;
    return more > 0 ? first + " And " + more + " more." : first;
  }
}
