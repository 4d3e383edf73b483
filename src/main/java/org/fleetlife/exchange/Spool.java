package org.fleetlife.exchange;

import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.fleetlife.web.Download;
import org.fleetlife.web.Secrets;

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
    MessageDigest digest = Secrets.sha256Digest();
    try (ScratchFile file = new ScratchFile()) {
      file.write(out -> content.writeTo(new DigestOutputStream(out, digest)));
      return new Spool(file.handOver(), HexFormat.of().formatHex(digest.digest()));
    }
  }

  public String sha256() {
    return sha256;
  }

  public Response download(String name, String mediaType) {
    return Download.of(name, mediaType, bytes);
  }
}
