package org.fleetlife.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of a query with their arguments. A condition whose argument is absent is left out.
 */
public final class Where {
  /** The database folds both sides, as Java folds some letters differently. */
  private static final String FOLDED_LIKE = "like lower(?)";

  private final List<String> conditions = new ArrayList<>();
  private final List<Object> arguments = new ArrayList<>();

  public Where always(String condition) {
    conditions.add("(" + condition + ")");
    return this;
  }

  /** Adds the condition unless the argument is null or blank. Each {@code ?} takes the argument. */
  public Where and(String condition, @Nullable Object argument) {
    if (argument == null || (argument instanceof String text && text.isBlank())) {
      return this;
    }
    condition.chars().filter(c -> c == '?').forEach(c -> arguments.add(argument));
    return always(condition);
  }

  /** Adds a condition such as {@code lower(name) like ?} for words that someone searches by. */
  public Where search(String condition, @Nullable String words) {
    return and(
        condition.replace("like ?", FOLDED_LIKE),
        words == null || words.isBlank() ? null : Sql.pattern(words));
  }

  public String sql() {
    return conditions.isEmpty() ? " " : " where " + String.join(" and ", conditions) + " ";
  }

  /** As {@link #sql}, with the numbered arguments and the named escape that Hibernate needs. */
  public String hql() {
    AtomicInteger number = new AtomicInteger();
    return Pattern.compile("\\?")
        .matcher(sql().replaceAll("like (lower\\(\\?\\)|\\?)", "$0 escape '\\\\'"))
        .replaceAll(mark -> "?" + number.incrementAndGet());
  }

  public Object[] arguments() {
    return arguments.toArray();
  }
}
