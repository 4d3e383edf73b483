package org.fleetlife.app;

/** A database that can be reached until this is closed. */
interface Database extends AutoCloseable {
  DatabaseAddress address();

  /** Keeps it up while the JVM stops, until it is closed, so that the last requests can finish. */
  default void holdUntilClosed() {}

  @Override
  default void close() {}

  /** The external database, or the embedded one for this process alone, created if need be. */
  static Database own(Settings settings) {
    DatabaseAddress external = settings.externalDatabase();
    if (external == null) {
      return EmbeddedDatabase.start(new DataFolder(settings.dataDir()));
    }
    external.checkReachable();
    return () -> external;
  }

  /** A database that exists already, whether or not Fleetlife is running on it. */
  static Database existing(Settings settings) {
    return settings.externalDatabase() == null
        ? EmbeddedDatabase.join(new DataFolder(settings.dataDir()))
        : own(settings);
  }
}
