package org.fleetlife.app;

import java.io.PrintStream;
import java.util.List;

/**
 * Something the jar does when its name is the first argument.
 *
 * @param parameters what must follow the name, as help shows it: "FILE"
 * @param failed how the line that reports a failure begins: "No backup was made"
 */
record Command(String name, List<String> parameters, String purpose, String failed, Work work) {

  /** Returns on success. The message of a {@code Refusal} or a {@link CommandFailure} is shown. */
  interface Work {
    void run(List<String> arguments, PrintStream out) throws Exception;
  }

  String usage() {
    return (name + " " + String.join(" ", parameters)).strip();
  }
}
