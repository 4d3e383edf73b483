package org.fleetlife.exchange.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** A file's bytes, on disk or in memory, which can be read many times. */
public final class Source {
  private final byte[] bytes;
  private final @Nullable Path path;

  private Source(byte[] bytes, @Nullable Path path) {
    this.bytes = bytes;
    this.path = path;
  }

  public static Source of(byte[] bytes) {
    return new Source(bytes, null);
  }

  public static Source of(Path path) {
    return new Source(new byte[0], path);
  }

  SeekableByteChannel channel() throws IOException {
    return path == null ? new SeekableInMemoryByteChannel(bytes) : Files.newByteChannel(path);
  }

  InputStream open() throws IOException {
    return Channels.newInputStream(channel());
  }

  long size() {
    try {
      return path == null ? bytes.length : Files.size(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  byte[] head(int length) {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
