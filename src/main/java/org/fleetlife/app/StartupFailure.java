package org.fleetlife.app;

import java.util.Objects;

/** A reason not to start that the person at the keyboard can mend. It is printed as one line. */
final class StartupFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  StartupFailure(String message) {
    super(message);
  }

  StartupFailure(String message, Throwable cause) {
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
