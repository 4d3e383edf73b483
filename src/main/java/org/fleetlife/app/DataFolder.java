package org.fleetlife.app;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.fleetlife.web.Secrets;

/** The folder of the embedded database, locked for as long as this process uses it. */
final class DataFolder implements AutoCloseable {
  private final Path root;
  private final FileChannel lock;

  private DataFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  static DataFolder lock(Path root) {
    try {
      Files.createDirectories(root);
      FileChannel channel =
          FileChannel.open(
              root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        channel.close();
        throw new CommandFailure(
            "Another Fleetlife is already using the data folder "
                + root
                + ". Stop it, or set FLEETLIFE_DATA_DIR.");
      }
      return new DataFolder(root, channel);
    } catch (IOException e) {
      throw new CommandFailure(
          "Cannot write to the data folder "
              + root
              + ". Set FLEETLIFE_DATA_DIR to one that you own.",
          e);
    }
  }

  Path cluster() {
    return root.resolve("postgres");
  }

  Path binaries() {
    return root.resolve("bin");
  }

  Path log() {
    return root.resolve("postgres.log");
  }

  /** The file with the database's password, made on first use and readable by its owner alone. */
  Path passwordFile() throws IOException {
    Path file = root.resolve("database-password");
    if (Files.notExists(file) || Files.size(file) == 0) {
      Files.deleteIfExists(file);
      if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.createFile(
            file,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
      Files.writeString(
          file,
          Secrets.random(),
          StandardOpenOption.CREATE,
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
