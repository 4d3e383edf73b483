package org.fleetlife.web;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The room on the disk that holds a folder.
 *
 * @param free in bytes, like {@code total}
 */
public record Room(long free, long total) {
  /** The setting that names the embedded database's folder. It is absent for an external one. */
  public static final String DATABASE_FOLDER = "fleetlife.database-folder";

  /** PostgreSQL takes its write-ahead log 16 MB at a time, and stops when it cannot. */
  private static final long LEAST = 32L << 20;

  /** Empty where the system does not tell. A folder yet to be made has the room of its parent. */
  public static Optional<Room> at(Path folder) {
    return Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
        .filter(Files::exists)
        .findFirst()
        .map(
            existing ->
                new Room(existing.toFile().getUsableSpace(), existing.toFile().getTotalSpace()))
        .filter(room -> room.total() > 0);
  }

  public static Optional<Path> databaseFolder() {
    return Optional.ofNullable(System.getProperty(DATABASE_FOLDER)).map(Path::of);
  }

  public boolean isFull() {
    return free < LEAST;
  }

  /** "26 MB", "1.4 GB". */
  public static String describe(long bytes) {
    if (bytes >= 1_000_000_000L) {
      return String.format(Locale.ROOT, "%,.1f GB", bytes / 1e9);
    }
    return bytes >= 1_000_000 ? Math.round(bytes / 1e6) + " MB" : Math.round(bytes / 1e3) + " kB";
  }
}
