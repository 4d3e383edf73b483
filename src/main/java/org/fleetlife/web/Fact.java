package org.fleetlife.web;

import static java.util.Objects.requireNonNullElse;

import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** A labelled value at the top of a record's page. */
public record Fact(String label, Cell value) {
  public static Fact of(String label, @Nullable Object text) {
    return new Fact(
        label,
        Cell.text(
            text instanceof Coded coded ? coded.label() : requireNonNullElse(text, Numbers.NONE)));
  }
}
