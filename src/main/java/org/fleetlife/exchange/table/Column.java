package org.fleetlife.exchange.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.web.Coded;

/**
 * A column that a table may bring.
 *
 * @param name the canonical header, as exports write it
 * @param aliases other headers that mean the same
 * @param choices for {@link Type#CHOICE}: each canonical value, with the other words for it
 */
public record Column(
    String name,
    Type type,
    boolean required,
    List<String> aliases,
    Map<String, List<String>> choices) {

  /** How a column's cells are read. */
  public enum Type {
    TEXT,
    NUMBER,
    DATE,
    CHOICE
  }

  public static Column text(String name, String... aliases) {
    return new Column(name, Type.TEXT, true, List.of(aliases), Map.of());
  }

  public static Column number(String name, String... aliases) {
    return new Column(name, Type.NUMBER, true, List.of(aliases), Map.of());
  }

  public static Column date(String name, String... aliases) {
    return new Column(name, Type.DATE, true, List.of(aliases), Map.of());
  }

  public static Column choice(String name, Map<String, List<String>> choices, String... aliases) {
    return new Column(name, Type.CHOICE, true, List.of(aliases), choices);
  }

  /** A choice among the codes of an enum, in their order. */
  public static Column choice(String name, Coded[] values, String... aliases) {
    Map<String, List<String>> choices = new LinkedHashMap<>();
    for (Coded value : values) {
      choices.put(value.code(), List.of(value.label()));
    }
    return choice(name, choices, aliases);
  }

  /** The column may be absent, and its cells empty. */
  public Column optional() {
    return new Column(name, type, false, aliases, choices);
  }
}
