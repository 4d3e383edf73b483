package org.fleetlife.testing;

import org.fleetlife.sql.Sql;

/** Changes the tests' database behind the application's back, as its superuser could. */
public record Tampering(Sql sql) {
  /** Sets a column of the rows that match, runs the checks, and puts the rows back. */
  public void whileChanged(String table, String assignment, String where, Runnable checks) {
    during(table, where, "update " + table + " set " + assignment + " where " + where, checks);
  }

  public void whileDeleted(String table, String where, Runnable checks) {
    during(table, where, "delete from " + table + " where " + where, checks);
  }

  private void during(String table, String where, String statement, Runnable checks) {
    unguarded(
        "create table untouched as select * from " + table + " where " + where + "; " + statement);
    try {
      checks.run();
    } finally {
      unguarded(
          "delete from %1$s where %2$s; insert into %1$s overriding system value select * from untouched; drop table untouched"
              .formatted(table, where));
    }
  }

  private void unguarded(String statements) {
    sql.update(
        "do $$ begin set local session_replication_role = replica; " + statements + "; end $$");
  }
}
