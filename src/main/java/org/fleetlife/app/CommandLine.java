package org.fleetlife.app;

import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import org.fleetlife.model.Refusal;

/** Picks a command by its arguments, and turns whatever goes wrong into one line and a status. */
record CommandLine(List<Command> commands, PrintStream out, PrintStream err) {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int MISUSED = 2;

  /** With no argument, runs the first command. Gives the exit status. */
  int run(List<String> arguments) {
    if (arguments.isEmpty()) {
      return run(commands.get(0), List.of());
    }
    String name = arguments.get(0);
    if (name.equals("help") || arguments.contains("--help") || arguments.contains("-h")) {
      help();
      return DONE;
    }
    Optional<Command> command =
        commands.stream().filter(each -> each.name().equals(name)).findFirst();
    if (command.isEmpty()) {
      return fail(MISUSED, "There is no command \"" + name + "\". \"fleetlife help\" lists them.");
    }
    return run(command.get(), arguments.subList(1, arguments.size()));
  }

  private int run(Command command, List<String> arguments) {
    if (arguments.size() != command.parameters().size()) {
      return fail(MISUSED, "Usage: fleetlife " + command.usage());
    }
    try {
      command.work().run(arguments, out);
      return DONE;
    } catch (CommandFailure | Refusal explained) {
      return fail(FAILED, command.failed() + ": " + explained.getMessage());
    } catch (Exception other) {
      return fail(FAILED, command.failed() + ": " + CommandFailure.rootMessage(other));
    }
  }

  private int fail(int status, String message) {
    err.println(message.replaceAll("\\s*\\R\\s*", " "));
    return status;
  }

  private void help() {
    out.println("Usage: fleetlife [COMMAND]");
    out.println();
    commands.forEach(each -> out.printf("  %-22s%s%n", each.usage(), each.purpose()));
    out.printf("  %-22s%s%n", "help", "show this list");
    out.println();
    out.println(Settings.HELP);
    out.println("Exit status: 0 done, 1 failed, 2 wrong arguments.");
  }
}
