package org.fleetlife.app;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.sql.SQLException;
import org.fleetlife.access.AdminRecovery;
import org.fleetlife.app.backup.Backup;
import org.fleetlife.app.backup.Restore;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.sql.Migrations;
import org.fleetlife.sql.OneTransaction;
import org.fleetlife.sql.SqlFailure;

/** The commands that an administrator runs on the database. Each leaves an entry in the trail. */
final class Upkeep {
  private Upkeep() {}

  static void backUp(Settings settings, Path file, PrintStream out)
      throws IOException, SQLException {
    Backup backup = Backup.to(file);
    try (Database database = Database.existing(settings);
        OneTransaction transaction = database.address().begin()) {
      String content = backup.write(transaction);
      out.println("Backed up to " + file + ": " + content + ".");
      try {
        AuditTrail.recordCommand(transaction, Action.of("backup", null, "taken", content));
        transaction.commit();
      } catch (SqlFailure | SQLException e) {
        out.println(
            "The file is whole, but the trail does not tell of it: "
                + CommandFailure.rootMessage(e));
      }
    }
  }

  static void restore(Settings settings, Path file, PrintStream out)
      throws IOException, SQLException {
    try (Restore restore = Restore.from(file);
        Database database = Database.own(settings);
        OneTransaction transaction = database.address().begin()) {
      out.println("Restored from " + file + ": " + restore.into(transaction) + ".");
    }
  }

  static void resetAdmin(Settings settings, String name, PrintStream out) throws SQLException {
    try (Database database = Database.existing(settings);
        OneTransaction transaction = database.address().begin()) {
      Migrations migrations = new Migrations(transaction);
      migrations.requireCurrent();
      migrations.refuseNewer();
      String password = AdminRecovery.reset(transaction, name);
      transaction.commit();
      out.println(name + " is an admin. Sign in with this password, then change it under Account:");
      out.println(password);
    }
  }
}
