package org.fleetlife.app;

import io.quarkus.runtime.annotations.QuarkusMain;

/** The entry point of the jar. */
@QuarkusMain
public final class Main {
  private Main() {}

  public static void main(String... arguments) {
    try {
      Server.run(Settings.from(System.getenv()));
    } catch (StartupFailure failure) {
      System.err.println("Fleetlife did not start: " + failure.getMessage());
      System.exit(1);
    }
  }
}
