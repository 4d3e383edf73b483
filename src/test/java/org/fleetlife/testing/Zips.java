package org.fleetlife.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.fleetlife.model.Refusal;
import org.fleetlife.study.export.ArchiveCheck;

/** Zips as maps from path to bytes, and the offline check of an exported one. */
public final class Zips {
  private Zips() {}

  public static Map<String, byte[]> read(byte[] zip) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    }
    return files;
  }

  public static byte[] write(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** What the verify command prints, with "REFUSED" and the reason where it fails. */
  public static String verify(byte[] zip) throws IOException {
    Path file = Files.write(Files.createTempFile("export", ".zip"), zip);
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    try {
      ArchiveCheck.verify(file, new PrintStream(said, true, UTF_8));
      return said.toString(UTF_8);
    } catch (Refusal refusal) {
      return said.toString(UTF_8) + "REFUSED " + refusal.getMessage();
    } finally {
      Files.delete(file);
    }
  }
}
