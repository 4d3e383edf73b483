package org.fleetlife.app;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.fleetlife.web.Secrets;

/** The folder of the embedded database. */
record DataFolder(Path root) {

  /** Takes the folder until the channel is closed or the process ends; empty if another has it. */
  Optional<FileChannel> tryLock() {
    try {
      Files.createDirectories(root, ownerOnly("rwx------"));
      FileChannel channel =
          FileChannel.open(
              root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        channel.close();
        return Optional.empty();
      }
      return Optional.of(channel);
    } catch (IOException e) {
      throw new CommandFailure(
          "Cannot write to the data folder "
              + root
              + ". Set FLEETLIFE_DATA_DIR to one that you own.",
          e);
    }
  }

  /** PostgreSQL runs only as the owner of its files. */
  void checkOwner() throws IOException {
    Optional<String> me = ProcessHandle.current().info().user();
    if (isPosix() && me.isPresent() && Files.exists(cluster())) {
      String owner = Files.getOwner(cluster()).getName();
      if (!owner.equals(me.get())) {
        throw new CommandFailure(
            "The database in " + root + " belongs to " + owner + ". Run this as that user.");
      }
    }
  }

  Path cluster() {
    return root.resolve("postgres");
  }

  /** A link counts even while it dangles, as it does when the disk behind it is not mounted. */
  boolean hasCluster() {
    return !Files.notExists(cluster(), LinkOption.NOFOLLOW_LINKS);
  }

  /** What a first start of version 1.0 left if it did not finish. */
  Path unfinishedMark() {
    return root.resolve("being-created");
  }

  Path programs() throws IOException {
    return Files.createDirectories(root.resolve("programs"), ownerOnly("rwx------"));
  }

  Path log() {
    return root.resolve("postgres.log");
  }

  Path passwordFile() {
    return root.resolve("database-password");
  }

  String password() throws IOException {
    return Files.readString(passwordFile()).strip();
  }

  /** Keeps one that is there: it may belong to a cluster that has been moved away for a while. */
  void ensurePassword() throws IOException {
    if (Files.exists(passwordFile()) && !password().isEmpty()) {
      return;
    }
    Files.deleteIfExists(passwordFile());
    Files.createFile(passwordFile(), ownerOnly("rw-------"));
    Files.writeString(
        passwordFile(), Secrets.random(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
  }

  /** Makes the names in the folder outlast a power cut. */
  void forceToDisk() throws IOException {
    // Windows cannot open a folder, and its file system keeps such changes in order.
    if (isPosix()) {
      try (FileChannel channel = FileChannel.open(root)) {
        channel.force(true);
      }
    }
  }

  /** Removes leftovers that hold no data. What is still in use stays until the next start. */
  static void discard(Path parent, String glob) throws IOException {
    try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(parent, glob)) {
      leftovers.forEach(leftover -> FileUtils.deleteQuietly(leftover.toFile()));
    }
  }

  private FileAttribute<?>[] ownerOnly(String permissions) {
    return isPosix()
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        }
        : new FileAttribute<?>[0];
  }

  private boolean isPosix() {
    return root.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
