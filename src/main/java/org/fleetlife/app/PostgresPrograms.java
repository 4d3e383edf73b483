package org.fleetlife.app;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/**
 * PostgreSQL's programs, unpacked into the data folder. A list of the files is written last and
 * compared at each start, so programs that a kill, a power cut or a copy left broken are replaced.
 */
record PostgresPrograms(Path home) {
  private static final String LIST = "contents.txt";
  private static final String SYSTEM = System.getProperty("os.name");
  private static final boolean WINDOWS = SYSTEM.startsWith("Windows");

  /** The caller holds the folder's lock, and no server runs from these programs. */
  static PostgresPrograms in(DataFolder folder) throws IOException {
    byte[] archive = archive();
    CRC32 build = new CRC32();
    build.update(archive);
    PostgresPrograms programs =
        new PostgresPrograms(folder.programs().resolve(Long.toHexString(build.getValue())));
    if (!programs.areWhole()) {
      DataFolder.discard(folder.programs(), "*");
      programs.unpack(archive);
    }
    return programs;
  }

  /** PostgreSQL refuses root, so root runs it in a user namespace. */
  List<String> command(String program, List<String> arguments) {
    List<String> command = new ArrayList<>();
    if (LinuxUtils.isUnshareAvailable()) {
      command.addAll(List.of("unshare", "-U"));
    }
    command.add(home.resolve("bin").resolve(WINDOWS ? program + ".exe" : program).toString());
    command.addAll(arguments);
    return command;
  }

  private static byte[] archive() throws IOException {
    String system = WINDOWS ? "Windows" : SYSTEM.startsWith("Mac") ? "Darwin" : SYSTEM;
    String processor = System.getProperty("os.arch");
    try (InputStream stream =
        DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, processor)) {
      return stream.readAllBytes();
    } catch (IllegalStateException missing) {
      throw new CommandFailure(
          "This build has no PostgreSQL for "
              + SYSTEM
              + " on "
              + processor
              + ". Build Fleetlife on this machine or with -Ppostgres-all, or set"
              + " FLEETLIFE_DB_URL.");
    }
  }

  private boolean areWhole() {
    try {
      return Files.readString(home.resolve(LIST)).equals(contents());
    } catch (IOException | UncheckedIOException unreadable) {
      return false;
    }
  }

  private void unpack(byte[] archive) throws IOException {
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(new XZInputStream(new ByteArrayInputStream(archive)))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path file = entry.resolveIn(home);
        Files.createDirectories(entry.isDirectory() ? file : file.getParent());
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
          Files.copy(home.resolve(entry.getLinkName()), file);
        } else if (!entry.isDirectory()) {
          Files.copy(tar, file);
          if (file.startsWith(home.resolve("bin"))) {
            file.toFile().setExecutable(true);
          }
        }
      }
    }
    Files.writeString(home.resolve(LIST), contents());
  }

  /** Sizes are read through links, so a dangling one shows too. */
  private String contents() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files
          .filter(file -> !Files.isDirectory(file) && !file.equals(home.resolve(LIST)))
          .sorted()
          .map(
              file ->
                  home.relativize(file)
                      + " "
                      + file.toFile().length()
                      + " "
                      + Files.isExecutable(file))
          .collect(Collectors.joining("\n"));
    }
  }
}
