package org.fleetlife.app.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.Migrations;
import org.fleetlife.sql.OneTransaction;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;
import org.fleetlife.web.Secrets;

/** Writes every table, as it stands at one moment, to a zip. Others may go on writing meanwhile. */
public final class Backup {
  static final String PARTIAL_PREFIX = ".fleetlife-";
  static final String PARTIAL_SUFFIX = ".partial";

  private static final int BUFFER = 1 << 16;

  private final Path file;

  private Backup(Path file) {
    this.file = file;
  }

  /** Refuses to replace a file, which may be the only good backup. */
  public static Backup to(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.exists(file)) {
      throw new Refusal(file + " exists already. Name a new file.");
    }
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new Refusal(folder + " is not a folder that you can write to.");
    }
    return new Backup(file.toAbsolutePath());
  }

  /** The file takes its name only once it is whole and on the disk. Gives a line on its content. */
  public String write(OneTransaction transaction) throws IOException, SQLException {
    Sql sql = transaction.sql();
    sql.update("set transaction isolation level repeatable read, read only");
    sql.update("set local statement_timeout = 0");
    String version = new Migrations(transaction).requireCurrent();
    // A temporary file is readable by its owner alone, as password hashes deserve.
    Path partial = Files.createTempFile(file.getParent(), PARTIAL_PREFIX, PARTIAL_SUFFIX);
    partial.toFile().deleteOnExit();
    try {
      Manifest manifest;
      try (FileOutputStream stream = new FileOutputStream(partial.toFile());
          ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(stream, BUFFER))) {
        manifest = writeEntries(sql, version, zip);
        zip.finish();
        zip.flush();
        stream.getFD().sync();
      }
      transaction.commit();
      Files.move(partial, file);
      return manifest.describe();
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static Manifest writeEntries(Sql sql, String version, ZipOutputStream zip)
      throws IOException {
    String takenAt = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    Catalog catalog = new Catalog(sql);
    zip.setLevel(Deflater.BEST_SPEED);
    List<Manifest.Part> parts = new ArrayList<>();
    for (Catalog.Table table : catalog.tables()) {
      zip.putNextEntry(new ZipEntry(Manifest.entryOf(table.name())));
      MessageDigest digest = Secrets.sha256Digest();
      OutputStream rows = new BufferedOutputStream(new DigestOutputStream(zip, digest), BUFFER);
      long count =
          sql.copy(copy -> copy.copyOut("copy " + table.withColumns() + " to stdout", rows));
      rows.flush();
      parts.add(
          new Manifest.Part(
              table.name(), table.columns(), count, HexFormat.of().formatHex(digest.digest())));
    }
    // Sequences stand outside the snapshot. Read last, they are past every id in it.
    Manifest manifest = new Manifest(Manifest.FORMAT, version, takenAt, parts, catalog.sequences());
    zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
    zip.write(Json.write(manifest).getBytes(UTF_8));
    return manifest;
  }
}
