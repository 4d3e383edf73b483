package org.fleetlife.web;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A form field as data. One template draws every field, and FormBinder reads them back.
 *
 * @param name the path of the value in the input's JSON: {@code life.shape}
 * @param unit shown after the label; may be empty
 * @param initial the text that a new form starts with
 * @param condition when set, the field counts only while another holds certain values
 * @param suggestions a path that answers type-ahead requests; may be empty
 * @param amount whether it is money or usage on a meter, where "1.200" may well mean 1200
 */
public record Field(
    String name,
    String label,
    Type type,
    boolean required,
    String unit,
    String hint,
    String initial,
    List<Option> options,
    @Nullable Condition condition,
    String suggestions,
    @API(status = INTERNAL) boolean amount) {

  static final List<Option> YES_OR_NO =
      List.of(new Option("true", "Yes"), new Option("false", "No"));

  public Field(
      String name,
      String label,
      Type type,
      boolean required,
      String unit,
      String hint,
      String initial,
      List<Option> options,
      @Nullable Condition condition,
      String suggestions) {
    this(name, label, type, required, unit, hint, initial, options, condition, suggestions, false);
  }

  /** What is typed, and so how it is read. */
  public enum Type {
    TEXT,
    LONG_TEXT,
    PASSWORD,
    NUMBER,
    /** Typed as 95, and read as 0.95. */
    PERCENT,
    /** Numbers parted by spaces or semicolons, read as a list. */
    NUMBERS,
    DATE,
    SELECT,
    RADIO,
    CHECKBOX,
    /** Any number of the options, read as a list. */
    CHECKBOXES,
    FILE,
    HIDDEN
  }

  /** A choice of a select, radio or checkbox group. */
  public record Option(String value, String label) {
    public static List<Option> of(List<String> values) {
      return values.stream().map(value -> new Option(value, value)).toList();
    }
  }

  /** The field that decides, and the values for which the dependent field counts. */
  public record Condition(String field, List<String> values) {}

  public static Field of(Type type, String name, String label) {
    return new Field(name, label, type, true, "", "", "", List.of(), null, "");
  }

  public static Field text(String name, String label) {
    return of(Type.TEXT, name, label);
  }

  public static Field number(String name, String label) {
    return of(Type.NUMBER, name, label);
  }

  /** Money and meters seldom have three decimals, as a shape or a rate has. */
  @API(status = INTERNAL)
  public static Field amount(String name, String label) {
    return new Field(name, label, Type.NUMBER, true, "", "", "", List.of(), null, "", true);
  }

  public static Field percent(String name, String label) {
    return of(Type.PERCENT, name, label).unit("%");
  }

  public static Field date(String name, String label) {
    return of(Type.DATE, name, label);
  }

  public static Field hidden(String name) {
    return of(Type.HIDDEN, name, name).optional();
  }

  public static Field select(String name, String label, List<Option> options) {
    return choice(Type.SELECT, name, label, options);
  }

  /** A question that may be left open. It is read as true or false. */
  @API(status = INTERNAL)
  public static Field yesOrNo(String name, String label) {
    return select(name, label, YES_OR_NO).optional();
  }

  public static Field choice(Type type, String name, String label, List<Option> options) {
    return new Field(name, label, type, true, "", "", "", options, null, "");
  }

  public Field optional() {
    return new Field(
        name, label, type, false, unit, hint, initial, options, condition, suggestions, amount);
  }

  public Field unit(String text) {
    return new Field(
        name, label, type, required, text, hint, initial, options, condition, suggestions, amount);
  }

  public Field hint(String text) {
    return new Field(
        name, label, type, required, unit, text, initial, options, condition, suggestions, amount);
  }

  public Field initial(String text) {
    return new Field(
        name, label, type, required, unit, hint, text, options, condition, suggestions, amount);
  }

  public Field when(String field, String... values) {
    return new Field(
        name,
        label,
        type,
        required,
        unit,
        hint,
        initial,
        options,
        new Condition(field, List.of(values)),
        suggestions,
        amount);
  }

  /** With a first choice whose value is empty, such as "All sites". */
  @API(status = INTERNAL)
  public Field withBlank(String text) {
    List<Option> all = Stream.concat(Stream.of(new Option("", text)), options.stream()).toList();
    return new Field(
        name, label, type, required, unit, hint, initial, all, condition, suggestions, amount);
  }

  public Field suggestedBy(String path) {
    return new Field(
        name, label, type, required, unit, hint, initial, options, condition, path, amount);
  }
}
