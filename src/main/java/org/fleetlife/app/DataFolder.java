package org.fleetlife.app;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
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

  /** Exists from before the cluster is made until it has first started, so while it has no data. */
  Path unfinishedMark() {
    return root.resolve("being-created");
  }

  /** The library lets anyone write to the folder it unpacks into, so that lies in a closed one. */
  Path programs() throws IOException {
    return Files.createDirectories(root.resolve("programs"), ownerOnly("rwx------"))
        .resolve("unpacked");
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

  void createPassword() throws IOException {
    Files.deleteIfExists(passwordFile());
    Files.createFile(passwordFile(), ownerOnly("rw-------"));
    Files.writeString(
        passwordFile(), Secrets.random(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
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
