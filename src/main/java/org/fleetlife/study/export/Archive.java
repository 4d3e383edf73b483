package org.fleetlife.study.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.fleetlife.exchange.Spool;
import org.fleetlife.web.Secrets;

/** A zip that ends with the SHA-256 of each of its files, as {@code sha256sum -c} reads them. */
final class Archive implements AutoCloseable {
  static final String SUMS = "SHA256SUMS";

  private final ZipOutputStream zip;
  private final StringBuilder sums = new StringBuilder();

  Archive(OutputStream out) {
    zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
  }

  /** A study's files lie in a folder named by its number alone, so no one's text is in a path. */
  static String path(long study, String file) {
    return "study-" + study + "/" + file;
  }

  void add(String path, Spool.Content content) throws IOException {
    MessageDigest digest = Secrets.sha256Digest();
    zip.putNextEntry(new ZipEntry(path));
    // Writers close their stream, and the zip must stay open.
    OutputStream entry =
        new BufferedOutputStream(new DigestOutputStream(CloseShieldOutputStream.wrap(zip), digest));
    content.writeTo(entry);
    entry.close();
    sums.append(HexFormat.of().formatHex(digest.digest())).append("  ").append(path).append('\n');
  }

  @Override
  public void close() throws IOException {
    try (zip) {
      zip.putNextEntry(new ZipEntry(SUMS));
      zip.write(sums.toString().getBytes(UTF_8));
    }
  }
}
