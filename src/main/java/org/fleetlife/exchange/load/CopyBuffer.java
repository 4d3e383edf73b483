package org.fleetlife.exchange.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.SqlFailure;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;

/** Rows on their way into one table by COPY. */
final class CopyBuffer {
  private static final int FULL = 2 << 20;

  private final Sql sql;
  private final String statement;
  private final StringBuilder text = new StringBuilder();

  /** The rows that are on their way, which gives their number. */
  private CompletableFuture<Long> sent = CompletableFuture.completedFuture(0L);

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

  /** Sends the rows, waits until all are stored, and gives the number sent last. */
  long flush() {
    if (text.isEmpty()) {
      await();
      return 0;
    }
    send();
    return await();
  }

  /**
   * Starts to send the rows, so that the database stores them while the next are read. The driver
   * holds back every other statement of the connection until that COPY has ended.
   */
  void send() {
    byte[] bytes = text.toString().getBytes(UTF_8);
    text.setLength(0);
    await();
    sql.copy(
        copy -> {
          CopyIn in = copy.copyIn(statement);
          sent =
              CompletableFuture.supplyAsync(
                  () -> write(in, bytes), work -> new Thread(work, "import-copy").start());
          return 0;
        });
  }

  private static long write(CopyIn in, byte[] bytes) {
    try {
      try {
        in.writeToCopy(bytes, 0, bytes.length);
        return in.endCopy();
      } catch (SQLException e) {
        if (in.isActive()) {
          in.cancelCopy();
        }
        throw e;
      }
    } catch (SQLException e) {
      throw new SqlFailure(e);
    }
  }

  long await() {
    try {
      return sent.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof SqlFailure failure ? failure : e;
    }
  }
}
