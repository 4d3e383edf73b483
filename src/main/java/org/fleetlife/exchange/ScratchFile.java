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

  /** Writes a file's content. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  ScratchFile() {
    try {
      path = Files.createTempFile(PREFIX, ".tmp");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
  Path write(Content content) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), 1 << 16)) {
      content.writeTo(out);
      return path;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The content, which stays readable after this file is closed. */
  InputStream handOver() {
    try {
      return Files.newInputStream(path, StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
