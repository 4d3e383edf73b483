package org.fleetlife.audit;

import java.sql.ResultSet;
import java.sql.SQLException;

/** An entry with the hash of the one before it, so that it can be checked on its own. */
public record LinkedEntry(AuditEntry entry, String previousHash) {
  static final String SELECT =
      "select "
          + AuditEntry.COLUMNS
          + ", coalesce((select p.hash from audit_entry p where p.id = e.id - 1), '')"
          + " from audit_entry e";

  static LinkedEntry read(ResultSet row) throws SQLException {
    return new LinkedEntry(AuditEntry.read(row), row.getString(12));
  }

  public boolean holds() {
    return entry.hashAfter(previousHash).equals(entry.hash());
  }
}
