package org.fleetlife.exchange.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.fleetlife.model.Refusal;

/** Checks the zip around a workbook before any of it is parsed: sizes, checksums and cell names. */
final class XlsxPackage {
  private static final int MAX_PARTS = 10_000;
  private static final String REFERENCE = " r=\"";

  private XlsxPackage() {}

  static void check(Source source) throws IOException {
    try (var channel = source.channel();
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
        throw TableFile.notATable("an archive, or a workbook of a kind other than xlsx and xls");
      }
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      checkSizes(parts);
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          checkContent(part, in);
        }
      }
    }
  }

  private static void checkSizes(List<ZipArchiveEntry> parts) {
    double total = parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
    if (total > Limits.UNPACKED_BYTES || parts.size() > MAX_PARTS) {
      throw tooLarge("The workbook unpacks to", Limits.UNPACKED_BYTES);
    }
    for (ZipArchiveEntry part : parts) {
      if (part.getSize() > Limits.WORKBOOK_PART_BYTES && !isSheet(part)) {
        throw tooLarge("The workbook's texts or styles unpack to", Limits.WORKBOOK_PART_BYTES);
      }
    }
  }

  /** The stated size may lie, and the parser makes room for every column up to a cell's own. */
  private static void checkContent(ZipArchiveEntry part, InputStream in) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    boolean sheet = isSheet(part);
    long size = 0;
    int matched = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      checksum.update(buffer, 0, count);
      size += count;
      for (int i = 0; sheet && i < count; i++) {
        matched = advance(matched, buffer[i]);
        if (matched > REFERENCE.length() + 3) {
          throw new IOException("A cell lies beyond the last column");
        }
      }
      if (size > part.getSize()) {
        throw new IOException("A part is larger than stated");
      }
    }
    if (checksum.getValue() != part.getCrc()) {
      throw new IOException("A part fails its checksum");
    }
  }

  /** How much of a cell reference, and then how many column letters, have been seen. */
  private static int advance(int matched, byte next) {
    boolean continues =
        matched < REFERENCE.length() ? next == REFERENCE.charAt(matched) : next >= 'A';
    if (continues) {
      return matched + 1;
    }
    return next == ' ' ? 1 : 0;
  }

  private static boolean isSheet(ZipArchiveEntry part) {
    return part.getName().contains("worksheets/");
  }

  private static Refusal tooLarge(String subject, long limit) {
    return new Refusal(
        subject
            + " more than "
            + Limits.megabytes(limit)
            + ". Save the sheet as CSV, or split it.");
  }
}
