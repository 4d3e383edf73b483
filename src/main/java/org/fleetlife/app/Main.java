package org.fleetlife.app;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;

/** The entry point of the jar, and its commands. Only {@code serve} starts the framework. */
@QuarkusMain
public final class Main {
  static final List<Command> COMMANDS =
      List.of(
          new Command(
              "serve",
              List.of(),
              "run the application (the default)",
              "Fleetlife did not start",
              (arguments, out) -> Server.run(Settings.from(System.getenv()))));

  private Main() {}

  public static void main(String... arguments) {
    int status = new CommandLine(COMMANDS, System.out, System.err).run(List.of(arguments));
    if (status != CommandLine.DONE) {
      System.exit(status);
    }
  }
}
