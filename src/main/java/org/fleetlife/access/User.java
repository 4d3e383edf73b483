package org.fleetlife.access;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

/** An account as admins see it. */
public record User(long id, String name, List<String> roles, boolean disabled) {
  /** From a row that starts with an account's id, name, roles and whether it is disabled. */
  static User read(ResultSet row) throws SQLException {
    return new User(
        row.getLong(1),
        row.getString(2),
        List.of((String[]) row.getArray(3).getArray()),
        row.getBoolean(4));
  }
}
