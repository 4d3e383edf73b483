package org.fleetlife.exchange.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.fleetlife.model.Refusal;

/** The zip around a workbook. Its sizes and checksums are checked before any of it is parsed. */
final class XlsxPackage implements AutoCloseable {
  private static final int MAX_PARTS = 10_000;
  private static final String MERGE = "mergeCell";

  /** The parser holds whatever stands between two tags. */
  private static final int LONGEST_RUN = 8 << 20;

  private final ZipFile zip;

  /** By name in lower case, with forward slashes, as programs differ in both. */
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

  private final Set<ZipArchiveEntry> withMerges = new HashSet<>();

  XlsxPackage(Source source) throws IOException {
    var channel = source.channel();
    try {
      zip = ZipFile.builder().setSeekableByteChannel(channel).get();
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      entries.forEach(part -> parts.put(key(part.getName()), part));
      if (!has("[Content_Types].xml") || has("xl/workbook.bin")) {
        throw TableFile.notATable(
            "an archive that does not hold exactly one table, or a workbook of a kind other than"
                + " xlsx and xls");
      }
      checkSizes(entries);
      for (ZipArchiveEntry part : entries) {
        try (InputStream in = zip.getInputStream(part)) {
          checkContent(part, in);
        }
      }
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  boolean has(String name) {
    return parts.containsKey(key(name));
  }

  InputStream open(String name) throws IOException {
    ZipArchiveEntry part = parts.get(key(name));
    if (part == null) {
      throw new IOException("A part is missing");
    }
    return zip.getInputStream(part);
  }

  /** Merged cells are listed after a sheet's rows, so knowing of none spares a pass over them. */
  boolean mayHaveMerges(String name) {
    return withMerges.contains(parts.get(key(name)));
  }

  @Override
  public void close() {
    ZipFile.closeQuietly(zip);
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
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

  /** The stated size may lie. */
  private void checkContent(ZipArchiveEntry part, InputStream in) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    boolean sheet = isSheet(part);
    long size = 0;
    long lastTag = 0;
    String tail = "";
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      checksum.update(buffer, 0, count);
      size += count;
      if (sheet) {
        String text = tail + new String(buffer, 0, count, ISO_8859_1);
        tail = text.substring(Math.max(0, text.length() - MERGE.length()));
        lastTag = text.indexOf('<') >= 0 ? size : lastTag;
        // Zero bytes mean UTF-16, in which the word would not be seen.
        if (text.contains(MERGE) || text.indexOf(0) >= 0) {
          withMerges.add(part);
        }
      }
      if (size > part.getSize() || (sheet && size - lastTag > LONGEST_RUN)) {
        throw new IOException("A part or a cell is larger than it may be");
      }
    }
    if (checksum.getValue() != part.getCrc()) {
      throw new IOException("A part fails its checksum");
    }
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
