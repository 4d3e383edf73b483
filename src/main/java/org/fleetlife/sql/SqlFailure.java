package org.fleetlife.sql;

import java.sql.SQLException;

/** A statement that the database did not carry out. */
public final class SqlFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SqlFailure(SQLException cause) {
    super(cause);
  }
}
