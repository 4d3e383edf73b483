package org.fleetlife.app.backup;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * Where the application puts its backups. Only whoever starts it can choose this: a page that could
 * would let an admin write anywhere on the server, and a restored copy would share the folder.
 *
 * @param isChosen false for the folder that is used when none is named
 */
public record BackupFolder(Path path, boolean isChosen) {
  /** The system properties that hold the two components. */
  public static final String SETTING = "fleetlife.backup-folder";

  public static final String IS_CHOSEN = "fleetlife.backup-folder-is-chosen";

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HHmmss.SSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  static BackupFolder current() {
    return new BackupFolder(
        Path.of(System.getProperty(SETTING, "backups")).toAbsolutePath(),
        Boolean.getBoolean(IS_CHOSEN));
  }

  /** A chosen folder is not created, as its absence may mean that a disk is not mounted. */
  Path newFile() throws IOException {
    if (!isChosen) {
      Files.createDirectories(path);
    }
    return path.resolve("fleetlife-" + STAMP.format(Instant.now()) + ".zip");
  }

  /** Removes the halves of backups that were killed more than a day ago. */
  void sweep() throws IOException {
    Instant yesterday = Instant.now().minus(Duration.ofDays(1));
    try (DirectoryStream<Path> halves =
        Files.newDirectoryStream(path, Backup.PARTIAL_PREFIX + "*" + Backup.PARTIAL_SUFFIX)) {
      for (Path half : halves) {
        if (Files.getLastModifiedTime(half).toInstant().isBefore(yesterday)) {
          Files.deleteIfExists(half);
        }
      }
    }
  }
}
