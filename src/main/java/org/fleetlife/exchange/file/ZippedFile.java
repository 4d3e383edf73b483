package org.fleetlife.exchange.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.function.Uncheck;
import org.fleetlife.model.Refusal;

/** A zip that holds one file, which is read as if it had come by itself. */
final class ZippedFile implements TableFile {
  /** What file managers put beside the file. */
  private static final Pattern LITTER =
      Pattern.compile("(?i)__MACOSX/.*|(?:.*/)?(?:\\.DS_Store|Thumbs\\.db|desktop\\.ini)");

  private final Path unpacked;
  private final TableFile content;

  private ZippedFile(Path unpacked, TableFile content) {
    this.unpacked = unpacked;
    this.content = content;
  }

  /** The size that the one file of a zip claims; empty for anything else, such as a workbook. */
  static OptionalLong statedSize(Source source) {
    try (SeekableByteChannel channel = source.channel();
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      List<ZipArchiveEntry> files = files(zip);
      return files.size() == 1 ? OptionalLong.of(files.get(0).getSize()) : OptionalLong.empty();
    } catch (IOException | RuntimeException damaged) {
      return OptionalLong.empty();
    }
  }

  /** Opens a zip that has a {@link #statedSize}. */
  static TableFile open(Source source, Function<Source, TableFile> reader) {
    Path unpacked = Uncheck.get(() -> Files.createTempFile(Source.SCRATCH_PREFIX, ".tmp"));
    try {
      Uncheck.run(() -> unpack(source, unpacked));
      return new ZippedFile(unpacked, reader.apply(Source.of(unpacked)));
    } catch (RuntimeException e) {
      Uncheck.run(() -> Files.delete(unpacked));
      throw e;
    }
  }

  @Override
  public List<Grid> grids() {
    return content.grids();
  }

  @Override
  public boolean isWorkbook() {
    return content.isWorkbook();
  }

  @Override
  public List<String> warnings() {
    return content.warnings();
  }

  @Override
  public void close() {
    content.close();
    Uncheck.run(() -> Files.deleteIfExists(unpacked));
  }

  private static List<ZipArchiveEntry> files(ZipFile zip) {
    return Collections.list(zip.getEntries()).stream()
        .filter(entry -> !entry.isDirectory() && !LITTER.matcher(entry.getName()).matches())
        .toList();
  }

  /** The stated size may lie, so no more than that is ever unpacked. */
  private static void unpack(Source source, Path to) throws IOException {
    try (SeekableByteChannel channel = source.channel();
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      ZipArchiveEntry file = files(zip).get(0);
      if (file.getSize() > source.mostBytes()) {
        throw new Refusal(
            "The zip unpacks to more than "
                + Limits.megabytes(source.mostBytes())
                + ". Split its file into smaller ones.");
      }
      if (!zip.canReadEntryData(file)) {
        throw TableFile.notATable("a zip with a password, or packed in an unusual way");
      }
      CRC32 checksum = new CRC32();
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      try (InputStream in = zip.getInputStream(file);
          OutputStream out = Files.newOutputStream(to)) {
        for (int count = read(in, buffer); count >= 0; count = read(in, buffer)) {
          size += count;
          if (size > file.getSize()) {
            throw damaged();
          }
          checksum.update(buffer, 0, count);
          out.write(buffer, 0, count);
        }
      }
      if (checksum.getValue() != file.getCrc()) {
        throw damaged();
      }
    }
  }

  /** A fault in reading is the zip's, and one in writing is the disk's. */
  private static int read(InputStream in, byte[] buffer) {
    try {
      return in.read(buffer);
    } catch (IOException e) {
      Refusal refusal = damaged();
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static Refusal damaged() {
    return new Refusal(
        "The zip is damaged: its file does not unpack to what it states. Pack the file again.");
  }
}
