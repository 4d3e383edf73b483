package org.fleetlife.exchange.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.web.Coded;

/**
 * A column that a table may bring.
 *
 * @param name the canonical header, as exports write it
 * @param aliases other headers that mean the same
 * @param choices for {@link Type#CHOICE}: each canonical value, with the other words for it
 * @param sparedBy a required column may be absent where one of these is there
 * @param yieldsTo it is not looked for where one of these is found, as they say the same
 */
public record Column(
    String name,
    Type type,
    boolean required,
    List<String> aliases,
    Map<String, List<String>> choices,
    Set<Trait> traits,
    List<String> sparedBy,
    List<String> yieldsTo) {
  /** A column that stands alone. A number whose name says hours is in hours. */
  public Column(
      String name,
      Type type,
      boolean required,
      List<String> aliases,
      Map<String, List<String>> choices) {
    this(
        name,
        type,
        required,
        aliases,
        choices,
        type == Type.NUMBER && name.contains("hour") ? Set.of(Trait.HOURS) : Set.of(),
        List.of(),
        List.of());
  }

  /** What else the reader needs to know of a column. */
  public enum Trait {
    /** Any duration is converted to hours, and other units are refused. */
    HOURS,
    /** An age or a reading in the file's unit. Minutes become hours, and weeks days. */
    USAGE,
    /** Its rows may differ in their unit, as the meters of several types do. */
    MIXED_UNITS,
    /** Its header has other meanings, so a cell with words in it only warns. */
    COMMON_HEADER,
    /** Several columns of a file may add up to it. */
    SUMMED,
    /** Text that names nothing, so that anything may stand in it. */
    FREE_TEXT
  }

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
    return new Column(name, type, false, aliases, choices, traits, sparedBy, yieldsTo);
  }

  public Column with(Trait... more) {
    Set<Trait> all = EnumSet.copyOf(List.of(more));
    all.addAll(traits);
    return new Column(name, type, required, aliases, choices, all, sparedBy, yieldsTo);
  }

  public Column unless(String... others) {
    return new Column(name, type, required, aliases, choices, traits, List.of(others), yieldsTo);
  }

  public Column insteadOf(String... others) {
    return new Column(name, type, false, aliases, choices, traits, sparedBy, List.of(others));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether a file that has these columns must have this one too. */
  public boolean isNeededBeside(Set<String> found) {
    return required && Collections.disjoint(sparedBy, found);
  }

  /**
   * Whether it may be read from so many columns of a file: added, joined, or as year, month and
   * day.
   */
  @API(status = INTERNAL)
  public boolean takesParts(int count) {
    return count == 1 || is(Trait.SUMMED) || isName() || (type == Type.DATE && count == 3);
  }

  /** Whether it is text that names something. */
  @API(status = INTERNAL)
  public boolean isName() {
    return type == Type.TEXT && !is(Trait.FREE_TEXT);
  }

  boolean takesDurations() {
    return is(Trait.HOURS) || is(Trait.USAGE);
  }

  /** Whether its numbers may be given in this unit. */
  boolean takes(String unit) {
    return is(Trait.HOURS) ? Measures.isDuration(unit) : !is(Trait.USAGE) || Measures.isUsage(unit);
  }

  /** The end of a sentence on a header or a cell whose unit it does not take. */
  String otherUnit() {
    return is(Trait.HOURS)
        ? "is not in hours, nor in minutes or days, which would be converted."
        : "is not in a unit of age or usage.";
  }
}
