package org.fleetlife.app;

import java.util.Objects;

/** A reason to give up that the person at the keyboard can mend. It is printed as one line. */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  CommandFailure(String message) {
    super(message);
  }

  CommandFailure(String message, Throwable cause) {
    super(message + " (" + rootMessage(cause) + ")", cause);
  }

  static String rootMessage(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName())
        .replaceAll("\\s+", " ");
  }
}
