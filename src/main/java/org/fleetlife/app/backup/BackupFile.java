package org.fleetlife.app.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fleetlife.model.Refusal;
import org.fleetlife.web.Json;
import org.fleetlife.web.Secrets;

/** A backup whose every part has been read and found to match its checksum. */
final class BackupFile implements AutoCloseable {
  private static final int LONGEST_MANIFEST = 1 << 22;

  private final ZipFile zip;
  private final Manifest manifest;

  private BackupFile(ZipFile zip) throws IOException {
    this.zip = zip;
    manifest = readManifest(zip);
    for (Manifest.Part part : manifest.tables()) {
      if (!Secrets.sha256(rows(part)).equals(part.sha256())) {
        throw new IOException("the table " + part.name() + " does not match its checksum");
      }
    }
  }

  static BackupFile open(Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new Refusal(file + " is not a file that you can read.");
    }
    try {
      ZipFile zip = new ZipFile(file.toFile());
      try {
        return new BackupFile(zip);
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal(
          file + " is damaged, or is not a Fleetlife backup (" + e.getMessage() + ").");
    }
  }

  Manifest manifest() {
    return manifest;
  }

  InputStream rows(Manifest.Part part) throws IOException {
    return zip.getInputStream(entry(zip, Manifest.entryOf(part.name())));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static Manifest readManifest(ZipFile zip) throws IOException {
    ZipEntry entry = entry(zip, Manifest.ENTRY);
    byte[] bytes;
    try (InputStream stream = zip.getInputStream(entry)) {
      bytes = stream.readNBytes(LONGEST_MANIFEST);
    }
    // ZipFile does not compare an entry with its CRC.
    CRC32 crc = new CRC32();
    crc.update(bytes);
    if (crc.getValue() != entry.getCrc()) {
      throw new IOException("its manifest does not match its checksum");
    }
    JsonNode json = new ObjectMapper().readTree(bytes);
    if (json.path("format").asInt() > Manifest.FORMAT) {
      throw new Refusal("The backup is from a newer Fleetlife. Restore it with that version.");
    }
    if (!Stream.of("format", "schemaVersion", "takenAt", "tables", "sequences")
        .allMatch(json::hasNonNull)) {
      throw new IOException("its manifest is not that of a backup");
    }
    return Json.bind(json, Manifest.class);
  }

  private static ZipEntry entry(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("it has no " + name);
    }
    return entry;
  }
}
