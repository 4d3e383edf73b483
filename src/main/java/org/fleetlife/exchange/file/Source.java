package org.fleetlife.exchange.file;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A file's bytes, on disk or in memory, which can be read many times. */
public final class Source {
  /** Starts the name of every temporary copy of a table, so that those left behind can be found. */
  @API(status = INTERNAL)
  public static final String SCRATCH_PREFIX = "fleetlife-table-";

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

  /** The size of the file; for a zip, that of the one file in it. */
  @API(status = INTERNAL)
  public long unpackedSize() {
    return isZip() ? ZippedFile.statedSize(this).orElse(size()) : size();
  }

  boolean isZip() {
    return Arrays.equals(head(4), new byte[] {'P', 'K', 3, 4});
  }

  /** What comes in memory is a study's table, whose rows are held there too. */
  long mostBytes() {
    return path == null ? Limits.STUDY_BYTES : Limits.FILE_BYTES;
  }

  SeekableByteChannel channel() throws IOException {
    return path == null ? new SeekableInMemoryByteChannel(bytes) : Files.newByteChannel(path);
  }

  InputStream open() throws IOException {
    return Channels.newInputStream(channel());
  }

  long size() {
    return path == null ? bytes.length : Uncheck.apply(Files::size, path);
  }

  byte[] head(int length) {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
