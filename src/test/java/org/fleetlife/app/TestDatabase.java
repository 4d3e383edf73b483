package org.fleetlife.app;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.fleetlife.app.backup.BackupFolder;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TempFolders;

/**
 * A fresh embedded PostgreSQL, started as the product starts it, for every test of the application.
 */
@QuarkusTestResource(TestDatabase.class)
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
  private Path folder;
  private EmbeddedDatabase database;

  @Override
  public Map<String, String> start() {
    folder = TempFolders.create();
    database = EmbeddedDatabase.start(new DataFolder(folder));
    System.setProperty(BackupFolder.SETTING, folder.resolve("backups").toString());
    Map<String, String> settings = new HashMap<>(database.address().quarkusProperties());
    settings.put("fleetlife.admin.password", Api.PASSWORD);
    return settings;
  }

  @Override
  public void stop() {
    database.close();
    TempFolders.delete(folder);
  }
}
