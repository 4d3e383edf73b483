package org.fleetlife.exchange.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/** Rows on their way into one table by COPY. */
final class CopyBuffer {
  private static final int FULL = 2 << 20;

  private final Sql sql;
  private final String statement;
  private final StringBuilder text = new StringBuilder();

  CopyBuffer(Sql sql, String table, String columns) {
    this.sql = sql;
    statement = "copy " + table + " (" + columns + ") from stdin";
  }

  void cell(@Nullable Object value) {
    if (value instanceof String words) {
      for (int i = 0; i < words.length(); i++) {
        char c = words.charAt(i);
        switch (c) {
          case '\\' -> text.append("\\\\");
          case '\t' -> text.append("\\t");
          case '\n' -> text.append("\\n");
          case '\r' -> text.append("\\r");
          default -> text.append(c);
        }
      }
    } else {
      text.append(value == null ? "\\N" : value);
    }
    text.append('\t');
  }

  /** Adds the last cells of a row. */
  void endRow(@Nullable Object... values) {
    for (Object value : values) {
      cell(value);
    }
    text.setCharAt(text.length() - 1, '\n');
  }

  boolean isFull() {
    return text.length() > FULL;
  }

  /** Sends the rows, and gives their number. */
  long flush() {
    if (text.isEmpty()) {
      return 0;
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    text.setLength(0);
    return sql.copy(copy -> copy.copyIn(statement, new ByteArrayInputStream(bytes)));
  }
}
