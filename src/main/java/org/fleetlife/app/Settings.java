package org.fleetlife.app;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The start-up variables. */
record Settings(
    String host,
    int port,
    Path dataDir,
    @Nullable DatabaseAddress externalDatabase,
    List<String> trustedProxies) {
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
      """;

  static Settings from(Map<String, String> environment) {
    Map<String, String> given = new HashMap<>(environment);
    given.values().removeIf(String::isBlank);
    String url = given.get("FLEETLIFE_DB_URL");
    // Java knows no home for a user whom the system does not list, as in many containers.
    String home = given.getOrDefault("HOME", System.getProperty("user.home")) + "/.fleetlife";
    return new Settings(
        given.getOrDefault("FLEETLIFE_HOST", "127.0.0.1"),
        parsePort(given.getOrDefault("FLEETLIFE_PORT", "8080")),
        Path.of(given.getOrDefault("FLEETLIFE_DATA_DIR", home)).toAbsolutePath(),
        url == null
            ? null
            : new DatabaseAddress(
                url,
                given.getOrDefault("FLEETLIFE_DB_USER", ""),
                given.getOrDefault("FLEETLIFE_DB_PASSWORD", "")),
        parseProxies(given.getOrDefault("FLEETLIFE_TRUSTED_PROXIES", "")));
  }

  /** The Quarkus settings for the web server. */
  Map<String, String> quarkusProperties() {
    Map<String, String> properties = new HashMap<>();
    properties.put("quarkus.http.host", host);
    properties.put("quarkus.http.port", Integer.toString(port));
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

  private static int parsePort(String text) {
    int port = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
    if (port < 1 || port > 65_535) {
      throw new CommandFailure(
          "FLEETLIFE_PORT must be a number from 1 to 65535, not \"" + text + "\".");
    }
    return port;
  }
}
