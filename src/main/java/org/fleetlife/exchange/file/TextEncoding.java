package org.fleetlife.exchange.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** Finds a text's encoding from all its bytes, and counts its lines on the way. */
final class TextEncoding {
  private static final int EVIDENCE_BYTES = 1 << 18;

  /** The bytes beyond ASCII, each run between its neighbours. */
  private final ByteArrayOutputStream evidence = new ByteArrayOutputStream();

  private int line = 1;
  private int previous = ' ';
  private int awaited;
  private long sound;
  private long broken;
  private int firstBrokenLine;

  private TextEncoding() {}

  static Charset of(Source source, @Nullable Charset given) {
    byte[] head = source.head(4096);
    Charset wide = utf16(head);
    if (given != null && !(given.name().equals("UTF-16") && wide != null)) {
      return given;
    }
    if (wide != null) {
      return wide;
    }
    if (IntStream.range(0, head.length).filter(i -> head[i] >= 0 && head[i] < 9).count()
        > 2 + head.length / 50) {
      throw TableFile.notATable("neither text nor a workbook, or is damaged");
    }
    TextEncoding scan = new TextEncoding();
    scan.read(source);
    return scan.decide(new String(head, ISO_8859_1).startsWith("\357\273\277"));
  }

  /** Without a mark, UTF-16 shows in every other byte: 0 for Latin letters, 4 for Cyrillic. */
  private static @Nullable Charset utf16(byte[] head) {
    String text = new String(head, ISO_8859_1);
    int[] pages = new int[2];
    for (int i = 0; i < head.length; i++) {
      pages[i % 2] += head[i] == 0 || head[i] == 4 ? 1 : 0;
    }
    int most = head.length / 4;
    if (text.startsWith("\377\376") || (pages[1] > most && pages[0] < most)) {
      return UTF_16LE;
    }
    return text.startsWith("\376\377") || (pages[0] > most && pages[1] < most) ? UTF_16BE : null;
  }

  private void read(Source source) {
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = source.open()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          int next = buffer[i] & 0xff;
          if ((next | previous) >= 0x80) {
            weigh(next);
          }
          line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
          previous = next;
        }
        if (line > Limits.LINES + 1) {
          throw Limits.tooManyLines();
        }
      }
      weigh(' ');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Counts the sequences that are and are not UTF-8. */
  private void weigh(int next) {
    if (evidence.size() < EVIDENCE_BYTES) {
      if (previous < 0x80) {
        evidence.write(' ');
        evidence.write(previous);
      }
      evidence.write(next);
    }
    if (awaited > 0 && (next & 0xc0) == 0x80) {
      awaited--;
      sound += awaited == 0 ? 1 : 0;
      return;
    }
    boolean leads = next >= 0xc2 && next <= 0xf4;
    if (awaited > 0 || (next >= 0x80 && !leads)) {
      firstBrokenLine = broken == 0 ? line : firstBrokenLine;
      broken++;
    }
    awaited = leads ? Integer.numberOfLeadingZeros(~next & 0xff) - 25 : 0;
  }

  private Charset decide(boolean marked) {
    if (broken == 0) {
      return UTF_8;
    }
    if (marked || sound >= broken) {
      String message =
          "The file is UTF-8, but this line holds a character in another encoding. Type it again,"
              + " or save the whole file as UTF-8.";
      throw new Refusal(List.of(new Problem("encoding", message, firstBrokenLine)));
    }
    return CodePage.of(evidence.toByteArray(), firstBrokenLine);
  }
}
