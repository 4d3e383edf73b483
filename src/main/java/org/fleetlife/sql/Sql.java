package org.fleetlife.sql;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * Plain SQL, for bulk work and for queries that map to no entity. Inside a transaction it shares
 * the connection with Hibernate. Values always go in as {@code ?} arguments.
 */
@ApplicationScoped
public class Sql {
  private static final int ROWS_PER_FETCH = 20_000;

  private final DataSource dataSource;

  Sql(DataSource dataSource) {
    this.dataSource = dataSource;
  }

  /** Turns the current row into a value. */
  public interface Mapper<T> {
    T map(ResultSet row) throws SQLException;
  }

  /** Takes the current row. */
  public interface Reader {
    void read(ResultSet row) throws SQLException;
  }

  /** Work that needs the driver's COPY. */
  public interface Copy {
    long run(CopyManager copy) throws SQLException, IOException;
  }

  public <T> List<T> list(String query, Mapper<T> mapper, @Nullable Object... arguments) {
    List<T> values = new ArrayList<>();
    read(query, 0, row -> values.add(mapper.map(row)), arguments);
    return values;
  }

  public <T> Optional<T> first(String query, Mapper<T> mapper, @Nullable Object... arguments) {
    return list(query, mapper, arguments).stream().findFirst();
  }

  /** The rows by the id in their first column. */
  @API(status = INTERNAL)
  public <T> Map<Long, T> byId(String query, Mapper<T> mapper, @Nullable Object... arguments) {
    Map<Long, T> values = new HashMap<>();
    read(query, 0, row -> values.put(row.getLong(1), mapper.map(row)), arguments);
    return values;
  }

  /** The first column of the first row, or 0 where there is none. */
  public long number(String query, @Nullable Object... arguments) {
    return first(query, row -> row.getLong(1), arguments).orElse(0L);
  }

  /** Reads any number of rows in little memory. The driver streams only in a transaction. */
  @Transactional
  public void stream(String query, Reader reader, @Nullable Object... arguments) {
    read(query, ROWS_PER_FETCH, reader, arguments);
  }

  /** Runs a statement, and gives the number of rows that it changed. */
  public int update(String statement, @Nullable Object... arguments) {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement prepared = connection.prepareStatement(statement)) {
      bind(prepared, arguments);
      prepared.execute();
      return prepared.getUpdateCount();
    } catch (SQLException e) {
      throw new SqlFailure(e);
    }
  }

  /**
   * Waits for the named lock, which every copy of the application shares, and holds it to commit.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public void lock(String name) {
    update("select pg_advisory_xact_lock(hashtext(?))", name);
  }

  public long copy(Copy work) {
    try (Connection connection = dataSource.getConnection()) {
      return work.run(connection.unwrap(PGConnection.class).getCopyAPI());
    } catch (SQLException e) {
      throw new SqlFailure(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static @Nullable Double nullableDouble(ResultSet row, int column) throws SQLException {
    double value = row.getDouble(column);
    return row.wasNull() ? null : value;
  }

  /** A {@code timestamptz} column that is never null. */
  public static Instant instant(ResultSet row, int column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }

  /**
   * A LIKE pattern for text that holds these words, in which % and _ are plain text. Compare as
   * {@code lower(name) like lower(?)}: Java and PostgreSQL fold some letters differently.
   */
  public static String pattern(String words) {
    return "%" + words.strip().replaceAll("[\\\\%_]", "\\\\$0") + "%";
  }

  /**
   * The {@link #pattern}, in Java's lower case.
   *
   * @deprecated It misses names such as İlker and ΝΙΚΟΣ. Let the database fold the pattern.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Inlining it would spread the fault.
  public static String containing(String words) {
    return pattern(words).toLowerCase(Locale.ROOT);
  }

  private void read(String query, int fetchSize, Reader reader, @Nullable Object... arguments) {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement prepared = connection.prepareStatement(query)) {
      prepared.setFetchSize(fetchSize);
      bind(prepared, arguments);
      try (ResultSet rows = prepared.executeQuery()) {
        while (rows.next()) {
          reader.read(rows);
        }
      }
    } catch (SQLException e) {
      throw new SqlFailure(e);
    }
  }

  private static void bind(PreparedStatement statement, @Nullable Object... arguments)
      throws SQLException {
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      statement.setObject(
          i + 1, argument instanceof Instant moment ? moment.atOffset(ZoneOffset.UTC) : argument);
    }
  }
}
