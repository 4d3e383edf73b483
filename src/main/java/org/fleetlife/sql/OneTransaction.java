package org.fleetlife.sql;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * One transaction on one connection, for the commands that run without the framework. Code that is
 * given its {@link #dataSource()} cannot end it, so even a run of migrations is all or nothing.
 * Closing it without {@link #commit()} undoes everything.
 */
public final class OneTransaction implements AutoCloseable {
  private static final Set<String> WITHHELD =
      Set.of("commit", "rollback", "close", "setAutoCommit");

  private final Connection connection;

  public OneTransaction(Connection connection) throws SQLException {
    this.connection = connection;
    connection.setAutoCommit(false);
  }

  public Sql sql() {
    return new Sql(dataSource());
  }

  public void commit() throws SQLException {
    // Fails if an earlier statement did, where the commit alone would roll back and say nothing.
    sql().update("select 1");
    connection.commit();
  }

  @Override
  public void close() throws SQLException {
    try (connection) {
      // A pooled connection outlives this, and must not carry the transaction with it.
      if (connection.isValid(1)) {
        connection.rollback();
      }
    }
  }

  DataSource dataSource() {
    Connection lent =
        (Connection)
            Proxy.newProxyInstance(
                Connection.class.getClassLoader(),
                new Class<?>[] {Connection.class},
                (proxy, method, arguments) -> {
                  try {
                    return WITHHELD.contains(method.getName())
                        ? null
                        : method.invoke(connection, arguments);
                  } catch (InvocationTargetException e) {
                    throw requireNonNullElse(e.getCause(), e);
                  }
                });
    return new PGSimpleDataSource() {
      private static final long serialVersionUID = 1;

      @Override
      public Connection getConnection() {
        return lent;
      }
    };
  }
}
