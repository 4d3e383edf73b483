package org.fleetlife.app;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.app.backup.BackupFolder;
import org.fleetlife.web.Room;
import org.jspecify.annotations.Nullable;

/** The start-up variables. */
record Settings(
    String host,
    int port,
    Path dataDir,
    @Nullable DatabaseAddress externalDatabase,
    List<String> trustedProxies,
    ZoneId timeZone,
    @Nullable Path backupDir,
    int idleMinutes) {
  private static final String ADDRESS_OR_RANGE = "[\\w.:\\[\\]-]+(/\\d{1,3})?";

  static final String HELP =
      """
      Settings come from the environment:
        FLEETLIFE_HOST, FLEETLIFE_PORT    where to listen (127.0.0.1, 8080)
        FLEETLIFE_DATA_DIR                the embedded database's folder (~/.fleetlife)
        FLEETLIFE_DB_URL, FLEETLIFE_DB_USER, FLEETLIFE_DB_PASSWORD
                                          an external PostgreSQL instead
        FLEETLIFE_ADMIN_PASSWORD          on an empty database, creates the user "admin"
        FLEETLIFE_TRUSTED_PROXIES         proxies whose X-Forwarded headers are believed
        FLEETLIFE_TIME_ZONE               the depot's, such as Europe/Kyiv (the machine's)
        FLEETLIFE_BACKUP_DIR              where scheduled backups go; setting it turns them on
        FLEETLIFE_IDLE_MINUTES            how long an unused session lasts (60)
        FLEETLIFE_PUBLIC_URL              the address that labels and mail lead to
        FLEETLIFE_SMTP_HOST, FLEETLIFE_MAIL_FROM
                                          the mail server and the sender; without them mail is off
        FLEETLIFE_SMTP_PORT, FLEETLIFE_SMTP_SECURITY, FLEETLIFE_SMTP_USER, FLEETLIFE_SMTP_PASSWORD
                                          how to reach it (587, starttls)
        FLEETLIFE_DIGEST_HOUR             when the daily digest goes out (6)
      """;

  static Settings from(Map<String, String> environment) {
    Map<String, String> given = new HashMap<>(environment);
    given.values().removeIf(String::isBlank);
    String url = given.get("FLEETLIFE_DB_URL");
    String backups = given.get("FLEETLIFE_BACKUP_DIR");
    // Java knows no home for a user whom the system does not list, as in many containers.
    String home = given.getOrDefault("HOME", System.getProperty("user.home")) + "/.fleetlife";
    return new Settings(
        given.getOrDefault("FLEETLIFE_HOST", "127.0.0.1"),
        wholeNumber(given, "FLEETLIFE_PORT", 8080, 65_535),
        Path.of(given.getOrDefault("FLEETLIFE_DATA_DIR", home)).toAbsolutePath(),
        url == null
            ? null
            : new DatabaseAddress(
                url,
                given.getOrDefault("FLEETLIFE_DB_USER", ""),
                given.getOrDefault("FLEETLIFE_DB_PASSWORD", "")),
        parseProxies(given.getOrDefault("FLEETLIFE_TRUSTED_PROXIES", "")),
        parseZone(given.get("FLEETLIFE_TIME_ZONE")),
        backups == null ? null : Path.of(backups).toAbsolutePath(),
        wholeNumber(given, "FLEETLIFE_IDLE_MINUTES", 60, 720));
  }

  /** The system properties by which the web application learns these settings. */
  Map<String, String> quarkusProperties() {
    Map<String, String> properties = new HashMap<>();
    properties.put("quarkus.http.host", host);
    properties.put("quarkus.http.port", Integer.toString(port));
    properties.put("fleetlife.idle-minutes", Integer.toString(idleMinutes));
    properties.put(
        BackupFolder.SETTING, requireNonNullElse(backupDir, dataDir.resolve("backups")).toString());
    properties.put(BackupFolder.IS_CHOSEN, Boolean.toString(backupDir != null));
    if (externalDatabase == null) {
      properties.put(Room.DATABASE_FOLDER, dataDir.toString());
    }
    if (!trustedProxies.isEmpty()) {
      properties.put("quarkus.http.proxy.proxy-address-forwarding", "true");
      properties.put("quarkus.http.proxy.allow-x-forwarded", "true");
      properties.put("quarkus.http.proxy.trusted-proxies", String.join(",", trustedProxies));
    }
    return properties;
  }

  /** Fails now, with one line, where the server would fail later with a stack trace. */
  void checkPortIsFree() {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(host, port));
    } catch (IOException e) {
      throw new CommandFailure(
          "Cannot listen on "
              + host
              + ", port "
              + port
              + ". If another program uses that port, stop it or set FLEETLIFE_PORT.",
          e);
    }
  }

  private static List<String> parseProxies(String text) {
    List<String> proxies =
        Arrays.stream(text.split("[,\\s]+")).filter(each -> !each.isEmpty()).toList();
    if (!proxies.stream().allMatch(each -> each.matches(ADDRESS_OR_RANGE))) {
      throw new CommandFailure(
          "FLEETLIFE_TRUSTED_PROXIES must list addresses or ranges, such as"
              + " 127.0.0.1,10.0.0.0/24.");
    }
    return proxies;
  }

  /** Offsets are refused: they miss summer time, and PostgreSQL reads their sign the other way. */
  private static ZoneId parseZone(@Nullable String name) {
    if (name == null) {
      return ZoneId.systemDefault();
    }
    return ZoneId.getAvailableZoneIds().stream()
        .filter(name.strip()::equalsIgnoreCase)
        .findFirst()
        .map(ZoneId::of)
        .orElseThrow(
            () ->
                new CommandFailure(
                    "FLEETLIFE_TIME_ZONE must name a zone, such as Europe/Kyiv or America/Chicago,"
                        + " not \""
                        + name
                        + "\"."));
  }

  private static int wholeNumber(Map<String, String> given, String name, int usual, int most) {
    String text = given.getOrDefault(name, Integer.toString(usual));
    int number = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
    if (number < 1 || number > most) {
      throw new CommandFailure(
          name + " must be a number from 1 to " + most + ", not \"" + text + "\".");
    }
    return number;
  }
}
