package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Random;

/** Seeded damage to a small log, in each format that is read. */
public final class DamagedFiles {
  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          ",",
          ";",
          "\n",
          "\0",
          "\377",
          "9999999999",
          "e999",
          "-",
          "<",
          "ZZZZZZ",
          "/",
          "'",
          " ");

  private final Random random;
  private final byte[] xlsx = Workbooks.xlsx("Log");
  private final List<byte[]> originals;

  public DamagedFiles(long seed) throws IOException {
    random = new Random(seed);
    String local =
        Logs.CLEAN.replace(',', ';').replace('.', ',').replace("2023-11-28", "28 лист. 2023");
    originals =
        List.of(
            Logs.CLEAN.getBytes(UTF_8),
            local.getBytes(UTF_8),
            local.getBytes(UTF_16LE),
            xlsx,
            Workbooks.xls());
  }

  public byte[] next() throws IOException {
    int choice = random.nextInt(originals.size() + 1);
    if (choice == originals.size()) {
      // Damage inside a sound zip reaches the workbook's parser.
      return Workbooks.edit(xlsx, xml -> random.nextInt(4) == 0 ? damage(xml) : xml);
    }
    String bytes = new String(originals.get(choice), ISO_8859_1);
    for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
      bytes = damage(bytes);
    }
    return bytes.getBytes(ISO_8859_1);
  }

  private String damage(String text) {
    int at = random.nextInt(text.length() + 1);
    String before = text.substring(0, at);
    String after = text.substring(Math.min(text.length(), at + 1));
    return switch (random.nextInt(6)) {
      case 0 -> before;
      case 1 -> before + text.substring(random.nextInt(text.length() + 1));
      case 2, 3 -> before + SPLINTERS.get(random.nextInt(SPLINTERS.size())) + after;
      default -> before + (char) random.nextInt(256) + after;
    };
  }
}
