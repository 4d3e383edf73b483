package org.fleetlife.study.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fleetlife.model.Require;
import org.fleetlife.web.Secrets;

/** Reads a zip that {@link Archive} wrote, and that anyone may have changed since. */
final class ArchiveReader {
  private static final int MOST_BYTES = 256 << 20;
  private static final Pattern SUM = Pattern.compile("([0-9a-f]{64}) [ *](.+)");
  private static final Pattern STUDY_FILE = Pattern.compile("study-(\\d{1,18})/.+");

  private final ZipFile zip;

  ArchiveReader(ZipFile zip) {
    this.zip = zip;
  }

  /** The numbers of the studies that it has files of, in order. */
  List<Long> studies() {
    return zip.stream()
        .map(entry -> STUDY_FILE.matcher(entry.getName()))
        .filter(Matcher::matches)
        .map(match -> Long.valueOf(match.group(1)))
        .distinct()
        .sorted()
        .toList();
  }

  /** Each way in which its files differ from its list of sums. */
  List<String> faults() throws IOException {
    Map<String, String> listed = new TreeMap<>();
    new String(read(Archive.SUMS), UTF_8)
        .lines()
        .map(SUM::matcher)
        .filter(Matcher::matches)
        .forEach(match -> listed.put(match.group(2), match.group(1)));
    List<String> faults = new ArrayList<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName();
      if (!entry.isDirectory() && !name.equals(Archive.SUMS)) {
        String sum = listed.remove(name);
        if (sum == null) {
          faults.add(name + " is not listed in " + Archive.SUMS + ", or is there twice.");
        } else if (!sum.equals(Secrets.sha256(zip.getInputStream(entry)))) {
          faults.add(name + " does not match its SHA-256.");
        }
      }
    }
    listed.keySet().forEach(name -> faults.add(name + " is missing."));
    return faults;
  }

  byte[] read(String name) {
    ZipEntry entry = zip.getEntry(name);
    Require.that(entry != null, "", name + " is missing.");
    try (InputStream in = zip.getInputStream(entry)) {
      Require.that(
          entry.getSize() <= MOST_BYTES, "", name + " is larger than any that Fleetlife writes.");
      return in.readNBytes((int) entry.getSize());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
