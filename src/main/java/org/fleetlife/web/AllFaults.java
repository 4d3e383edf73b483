package org.fleetlife.web;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;

/**
 * Finds all the faults of an input in one go. A value that cannot be read is noted and left out,
 * and the work goes on with the rest, so that its own checks speak too. One refusal then names them
 * all. The work must therefore change nothing, or be in a transaction that the refusal undoes.
 */
@API(status = INTERNAL)
public final class AllFaults {
  /** Each costs one more reading of the whole input. */
  private static final int MOST_UNREADABLE = 20;

  private static final ThreadLocal<List<Problem>> NOTED = new ThreadLocal<>();

  private AllFaults() {}

  /** Does work that reads this form. The faults come in the order of its fields. */
  public static <T> T of(Form form, Supplier<T> work) {
    List<String> names = form.fields().stream().map(Field::name).toList();
    List<Problem> noted = new ArrayList<>();
    List<Problem> later = List.of();
    NOTED.set(noted);
    try {
      T result = work.get();
      if (noted.isEmpty()) {
        return result;
      }
    } catch (Refusal refusal) {
      if (noted.isEmpty()) {
        throw refusal;
      }
      later =
          refusal.problems().stream()
              .filter(problem -> problem.line() != null || names.contains(Form.fieldOf(problem)))
              .toList();
    } finally {
      NOTED.remove();
    }
    List<Problem> all = joined(noted, later);
    // A table's lines come last, as there may be more of them than a page lists.
    all.sort(
        Comparator.comparingInt(
            problem ->
                problem.line() == null ? names.indexOf(Form.fieldOf(problem)) : names.size()));
    throw new Refusal(all);
  }

  /**
   * Does work on an input that lacks these values, and gives the refusal of them and of the rest.
   */
  static Refusal without(List<Problem> unreadable, Callable<?> work) throws Exception {
    List<Problem> noted = new ArrayList<>(unreadable);
    NOTED.set(noted);
    try {
      work.call();
      return new Refusal(noted);
    } catch (Refusal refusal) {
      return new Refusal(joined(noted, refusal.problems()));
    } finally {
      NOTED.remove();
    }
  }

  /**
   * The field to name where one of several is needed and none has a value: one that could not be
   * read, which then keeps its own message, or else the first.
   */
  public static String toBlame(String first, String... others) {
    List<Problem> noted = NOTED.get();
    return noted == null
        ? first
        : noted.stream()
            .map(Problem::field)
            .filter(List.of(others)::contains)
            .findFirst()
            .orElse(first);
  }

  /**
   * The faults of reading, and then the work's own. A refusal of the input as a whole is dropped,
   * since it may only follow from a value that was left out.
   */
  private static List<Problem> joined(List<Problem> unreadable, List<Problem> later) {
    List<Problem> all = new ArrayList<>(unreadable);
    beyond(unreadable, later).stream()
        .filter(problem -> problem.line() != null || !problem.field().isEmpty())
        .forEach(all::add);
    return all;
  }

  /** Keeps the faults for the end of the work. Outside such work, it refuses at once. */
  static void note(List<Problem> problems) {
    List<Problem> noted = NOTED.get();
    if (noted == null) {
      Refusal.throwIfAny(problems);
    } else {
      noted.addAll(beyond(noted, problems));
    }
  }

  /** Binds the JSON. Each value that does not fit the type is noted, and taken out of the JSON. */
  public static <T> T bind(JsonNode json, Class<T> type) {
    List<Problem> unreadable = new ArrayList<>();
    T input = bind(json, type, unreadable);
    note(unreadable);
    return input;
  }

  /** As above, adding the faults to a list. It refuses where no input can be made of the rest. */
  static <T> T bind(JsonNode json, Class<T> type, List<Problem> unreadable) {
    while (true) {
      try {
        return Json.bind(json, type);
      } catch (Refusal refusal) {
        List<Problem> found = beyond(unreadable, refusal.problems());
        unreadable.addAll(found);
        if (found.isEmpty()
            || unreadable.size() >= MOST_UNREADABLE
            || !leaveOut(json, found.get(0).field())) {
          throw new Refusal(unreadable);
        }
      }
    }
  }

  /** The later faults, but for those of a value that is at fault already. */
  static List<Problem> beyond(List<Problem> known, List<Problem> later) {
    return later.stream()
        .filter(
            problem ->
                problem.line() != null
                    || known.stream().noneMatch(each -> isSameValue(each.field(), problem.field())))
        .toList();
  }

  /** A list is one value with its items: {@code times} and {@code times[2]}. */
  private static boolean isSameValue(String one, String other) {
    return one.equals(other) || one.startsWith(other + "[") || other.startsWith(one + "[");
  }

  /** An item of a list becomes null, so that the later ones keep their places. */
  private static boolean leaveOut(JsonNode json, String path) {
    String steps = "/" + path.replace("]", "").replaceAll("[.\\[]", "/");
    int last = steps.lastIndexOf('/');
    JsonNode parent = json.at(steps.substring(0, last));
    String name = steps.substring(last + 1);
    if (parent instanceof ArrayNode list && name.matches("\\d{1,9}")) {
      int place = Integer.parseInt(name);
      return list.hasNonNull(place) && list.set(place, list.nullNode()) != null;
    }
    return parent instanceof ObjectNode object && object.remove(name) != null;
  }
}
