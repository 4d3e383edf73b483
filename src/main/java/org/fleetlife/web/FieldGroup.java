package org.fleetlife.web;

import java.util.List;

/**
 * Fields under one heading, which may be empty.
 *
 * @param folded closed until someone opens it or one of its fields is at fault
 */
public record FieldGroup(String title, List<Field> fields, boolean folded) {
  public static FieldGroup of(String title, Field... fields) {
    return new FieldGroup(title, List.of(fields), false);
  }

  public static FieldGroup folded(String title, Field... fields) {
    return new FieldGroup(title, List.of(fields), true);
  }

  /** A field's label, behind its group's title where another field has the same. */
  public static String fullLabel(List<FieldGroup> groups, Field field) {
    boolean alone =
        fieldsOf(groups).stream()
            .noneMatch(
                other -> !other.name().equals(field.name()) && other.label().equals(field.label()));
    return groups.stream()
        .filter(group -> !alone && !group.title().isEmpty() && group.fields().contains(field))
        .map(group -> group.title() + ": " + field.label())
        .findFirst()
        .orElse(field.label());
  }

  public static List<Field> fieldsOf(List<FieldGroup> groups) {
    return groups.stream().flatMap(group -> group.fields().stream()).toList();
  }
}
