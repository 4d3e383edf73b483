package org.fleetlife.model;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with an input.
 *
 * @param field the input's path ({@code observations[2].time}) or a file's column; empty when the
 *     input as a whole is at fault
 * @param message a full sentence that gives the cause and, where there is one, the next step
 * @param line the line of the file, when the input is a file
 */
public record Problem(String field, String message, @Nullable Integer line) {
  public Problem(String field, String message) {
    this(field, message, null);
  }

  /** The message behind its place: {@code Line 4, time: Must be greater than 0.} */
  public String describe() {
    String place = line == null ? field : "Line " + line + (field.isEmpty() ? "" : ", " + field);
    return place.isEmpty() ? message : place + ": " + message;
  }
}
