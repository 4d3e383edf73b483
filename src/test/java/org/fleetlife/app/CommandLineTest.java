package org.fleetlife.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandLineTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final CommandLine line =
      new CommandLine(
          List.of(
              new Command(
                  "first", List.of(), "greets", "No greeting", (given, to) -> to.print("hi")),
              new Command(
                  "read",
                  List.of("FILE"),
                  "reads a file",
                  "Not read",
                  (given, to) -> {
                    throw new UncheckedIOException(
                        new IOException("two\nlines in " + given.get(0)));
                  })),
          new PrintStream(out, true, UTF_8),
          new PrintStream(err, true, UTF_8));

  @Test
  void noArgumentRunsTheFirstCommand() {
    assertThat(line.run(List.of())).isZero();
    assertThat(out.toString(UTF_8)).isEqualTo("hi");
  }

  @Test
  void helpListsCommandsAndVariables() {
    assertThat(line.run(List.of("read", "--help"))).isZero();
    assertThat(out.toString(UTF_8)).contains("read FILE", "reads a file", "FLEETLIFE_PORT");
  }

  @Test
  void wrongArgumentsGiveStatusTwo() {
    assertThat(line.run(List.of("raed", "x"))).isEqualTo(2);
    assertThat(line.run(List.of("read"))).isEqualTo(2);
    assertThat(err.toString(UTF_8).lines())
        .containsExactly(
            "There is no command \"raed\". \"fleetlife help\" lists them.",
            "Usage: fleetlife read FILE");
  }

  @Test
  void aFailureIsOneLineAndStatusOne() {
    assertThat(line.run(List.of("read", "x"))).isEqualTo(1);
    assertThat(err.toString(UTF_8).lines()).containsExactly("Not read: two lines in x");
  }
}
