package org.fleetlife.study;

import java.util.List;
import org.fleetlife.web.Coded;

/**
 * How a kind presents itself. Its page in the manual is {@code docs/methods/<id>.md}.
 *
 * @param id its name in the API
 * @param name a noun for lists: "Overhaul interval"
 * @param question what people come with: "When should we overhaul?"
 * @param summary one sentence on what it needs and gives
 * @param order its place within the topic
 * @param methodVersion raised whenever the same input would give another result
 * @param asksUsageUnit whether its ages are in a unit that the author must name, when neither the
 *     records nor a parent do
 */
public record KindInfo(
    String id,
    String name,
    String question,
    String summary,
    Topic topic,
    int order,
    int methodVersion,
    boolean asksUsageUnit) {

  /** The headings under which the questions are offered. */
  public enum Topic implements Coded {
    FAILURES,
    MAINTENANCE,
    RUN_IN,
    STORAGE,
    ADVICE,
    /** Richer views of the rows of a life fit, which are offered one step behind it. */
    MODELS;

    /** In the order in which they are offered. */
    public static List<Topic> offered() {
      return List.of(ADVICE, FAILURES, MAINTENANCE, RUN_IN, STORAGE, MODELS);
    }

    @Override
    public String label() {
      return this == RUN_IN ? "Run-in" : Coded.super.label();
    }
  }
}
