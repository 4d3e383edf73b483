package org.fleetlife.app;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.nio.file.Path;
import java.util.List;
import java.util.TimeZone;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.fleetlife.study.export.ArchiveCheck;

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
              (arguments, out) -> Server.run(settings())),
          new Command(
              "backup",
              List.of("FILE"),
              "write everything to one new file, running or not",
              "No backup was made",
              (arguments, out) -> Upkeep.backUp(settings(), Path.of(arguments.get(0)), out)),
          new Command(
              "restore",
              List.of("FILE"),
              "fill an empty database from a backup",
              "Nothing was restored",
              (arguments, out) -> Upkeep.restore(settings(), Path.of(arguments.get(0)), out)),
          new Command(
              "verify",
              List.of("ZIP"),
              "check exported studies, and compute them again",
              "The zip does not verify",
              (arguments, out) -> ArchiveCheck.verify(Path.of(arguments.get(0)), out)),
          new Command(
              "reset-admin",
              List.of("NAME"),
              "make this user an admin with a new password",
              "Nothing was changed",
              (arguments, out) -> Upkeep.resetAdmin(settings(), arguments.get(0), out)));

  Main() {}

  public static void main(String... arguments) {
    // Until the framework starts, log records are only queued, and a full queue complains.
    Logger.getLogger("").setLevel(Level.WARNING);
    int status = new CommandLine(COMMANDS, System.out, System.err).run(List.of(arguments));
    if (status != CommandLine.DONE) {
      System.exit(status);
    }
  }

  private static Settings settings() {
    Settings settings = Settings.from(System.getenv());
    TimeZone.setDefault(TimeZone.getTimeZone(settings.timeZone()));
    return settings;
  }
}
