package org.fleetlife.exchange;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.fleetlife.exchange.file.Source;

/**
 * A temporary file for the length of one request or one job, so that no table is held in memory.
 */
final class ScratchFile implements AutoCloseable {
  private static final String PREFIX = Source.SCRATCH_PREFIX;
  private static final Duration LONGEST_USE = Duration.ofDays(1);

  static {
    sweep(Path.of(System.getProperty("java.io.tmpdir")));
  }

  private final Path path;

  ScratchFile() {
    path = Uncheck.get(() -> Files.createTempFile(PREFIX, ".tmp"));
  }

  /** Removes what a killed process left behind. A file that is another user's simply stays. */
  static void sweep(Path folder) {
    long limit = Instant.now().minus(LONGEST_USE).toEpochMilli();
    Stream.ofNullable(folder.toFile().listFiles((parent, name) -> name.startsWith(PREFIX)))
        .flatMap(Arrays::stream)
        .filter(file -> file.lastModified() < limit)
        .forEach(File::delete);
  }

  Path path() {
    return path;
  }

  /** Replaces what the file holds. */
  Path write(IOConsumer<OutputStream> content) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), 1 << 16)) {
      content.accept(out);
      return path;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The content, which stays readable after this file is closed. */
  InputStream handOver() {
    return Uncheck.get(() -> Files.newInputStream(path, StandardOpenOption.DELETE_ON_CLOSE));
  }

  @Override
  public void close() {
    Uncheck.run(() -> Files.deleteIfExists(path));
  }
}
