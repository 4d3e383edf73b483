package org.fleetlife.web;

import jakarta.ws.rs.core.Response;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;

/**
 * A download written whole to a temporary file first. A fault then gives an error and not half a
 * file, and a slow reader holds neither memory nor a connection to the database.
 */
public final class Spool {
  private final InputStream bytes;
  private final String sha256;

  private Spool(InputStream bytes, String sha256) {
    this.bytes = bytes;
    this.sha256 = sha256;
  }

  /** Writes a file's bytes. It may close the stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static Spool of(Content content) {
    try {
      Path file = Files.createTempFile("fleetlife-export", null);
      try {
        MessageDigest digest = Secrets.sha256Digest();
        try (OutputStream out =
            new BufferedOutputStream(new DigestOutputStream(Files.newOutputStream(file), digest))) {
          content.writeTo(out);
        }
        return new Spool(
            Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE),
            HexFormat.of().formatHex(digest.digest()));
      } catch (IOException | RuntimeException | Error failure) {
        Files.deleteIfExists(file);
        throw failure;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String sha256() {
    return sha256;
  }

  public Response download(String name, String mediaType) {
    return Download.of(name, mediaType, bytes);
  }
}
