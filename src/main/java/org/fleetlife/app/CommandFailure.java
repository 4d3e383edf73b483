package org.fleetlife.app;

import java.nio.file.FileSystemException;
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
    if (root instanceof FileSystemException file && file.getReason() == null) {
      // Its message is the path alone.
      return file.getFile() + ": " + file.getClass().getSimpleName().replace("Exception", "");
    }
    return Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName())
        .replaceAll("\\s+", " ");
  }
}
