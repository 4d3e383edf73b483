package org.fleetlife.app;

import io.quarkus.runtime.Quarkus;
import java.sql.SQLException;
import org.fleetlife.home.digest.MailServer;
import org.fleetlife.sql.Migrations;
import org.fleetlife.sql.OneTransaction;
import org.fleetlife.web.Variables;
import org.flywaydb.core.api.FlywayException;

/** Brings up the database and then the web application, and takes them down in reverse. */
final class Server {
  private Server() {}

  static void run(Settings settings) throws SQLException {
    // Each refuses a variable that cannot be used, now and not when it is first needed.
    Variables.publicUrl();
    MailServer.configured();
    // A second start is told of the folder, and no other makes a database only to fail on the port.
    if (!new DataFolder(settings.dataDir()).hasCluster()) {
      settings.checkPortIsFree();
    }
    try (Database database = Database.own(settings)) {
      settings.checkPortIsFree();
      prepare(database.address());
      database.address().quarkusProperties().forEach(System::setProperty);
      settings.quarkusProperties().forEach(System::setProperty);
      // "mvn quarkus:run" passes this, and Quarkus then warns that it does not know it.
      System.clearProperty("quarkus.version");
      database.holdUntilClosed();
      Quarkus.run(
          null,
          (status, failure) -> {
            if (failure != null) {
              throw new CommandFailure(CommandFailure.rootMessage(failure));
            }
          });
    }
  }

  private static void prepare(DatabaseAddress address) throws SQLException {
    try (OneTransaction transaction = address.begin()) {
      new Migrations(transaction).migrate();
      // Names are compared by lower(), which some locales apply to ASCII alone.
      if (transaction.sql().number("select count(*) where lower('É') = 'é'") == 0) {
        System.err.println(
            "Warning: this database tells capitals from small letters outside A to Z, so searches"
                + " and imports will too. Create it with a UTF-8 locale.");
      }
      transaction.commit();
    } catch (FlywayException e) {
      throw new CommandFailure(
          "Cannot create or update the tables in "
              + address
              + ". Fleetlife needs a database of its own, which its user owns.",
          e);
    }
  }
}
