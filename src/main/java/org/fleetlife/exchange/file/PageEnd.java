package org.fleetlife.exchange.file;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Watches a web page go by, to tell whether it ends properly. A parser closes whatever is open. */
final class PageEnd extends FilterReader {
  private static final int LONGEST_TAG = "/table".length();

  private final StringBuilder tag = new StringBuilder();
  private boolean inTag;
  private int openTables;
  private boolean begun;
  private boolean ended;

  PageEnd(Reader text) {
    super(text);
  }

  /** Whether it stops in the middle of a table. */
  boolean isCutOff() {
    return openTables > 0 && !ended;
  }

  /** Whether it opens a page that it never closes, though its tables are whole. */
  boolean isUnfinished() {
    return begun && !ended;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    for (int at = offset; at < offset + count; at++) {
      char next = buffer[at];
      if (inTag && tag.length() <= LONGEST_TAG && (Character.isLetter(next) || next == '/')) {
        tag.append(Character.toLowerCase(next));
        continue;
      }
      if (inTag) {
        take(tag.toString());
        tag.setLength(0);
      }
      inTag = next == '<';
    }
    return count;
  }

  private void take(String name) {
    switch (name) {
      case "html" -> begun = true;
      case "table" -> {
        openTables++;
        ended = false;
      }
      case "/table" -> openTables = Math.max(0, openTables - 1);
      case "/body", "/html" -> ended = true;
      default -> {}
    }
  }
}
