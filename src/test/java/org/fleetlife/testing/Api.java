package org.fleetlife.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.config.ConfigProvider;
import org.fleetlife.web.Json;

/** A client of the API, as one user. Tests share a database, so they use {@link #unique} names. */
public record Api(String base, String name, String token) {
  public static final String PASSWORD = "a password for tests";

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Map<String, Api> KNOWN = new HashMap<>();
  private static final AtomicInteger COUNT = new AtomicInteger();

  /** The address of the application that a {@code @QuarkusTest} runs. */
  public static String testBase() {
    return ConfigProvider.getConfig().getValue("test.url", String.class).replaceFirst("/$", "");
  }

  /** The user with every role. */
  public static Api admin() {
    return KNOWN.computeIfAbsent("", key -> signIn(testBase(), "admin", PASSWORD));
  }

  /** A user with this one role. */
  public static Api as(String role) {
    Api admin = admin();
    return KNOWN.computeIfAbsent(role, key -> admin.newUser(role));
  }

  public static Api signIn(String base, String name, String password) {
    return new Api(
        base, name, requestToken(base, name, password).expect(200).json().get("token").asText());
  }

  public static Reply requestToken(String base, String name, String password) {
    return requestToken(base, name, password, "");
  }

  public static Reply requestToken(String base, String name, String password, String query) {
    String pair = Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8));
    return exchange(
        base,
        HttpRequest.newBuilder(URI.create(base + "/api/v1/tokens" + query))
            .header("Authorization", "Basic " + pair)
            .POST(HttpRequest.BodyPublishers.noBody()));
  }

  public static String unique(String prefix) {
    return prefix + "-" + COUNT.incrementAndGet();
  }

  /** A new user, whose password is {@link #PASSWORD}. */
  public Api newUser(String... roles) {
    String user = unique(roles[0]);
    post("/users", Map.of("name", user, "password", PASSWORD, "roles", roles)).expect(201);
    return signIn(base, user, PASSWORD);
  }

  public Reply get(String path) {
    return send("GET", path, new byte[0]);
  }

  /** The body is sent as it is if it is text or bytes, else as JSON. */
  public Reply post(String path, Object body) {
    return send("POST", path, body);
  }

  public Reply put(String path, Object body) {
    return send("PUT", path, body);
  }

  public Reply delete(String path) {
    return send("DELETE", path, new byte[0]);
  }

  /** The path is under {@code /api/v1}. */
  public Reply send(String method, String path, Object body) {
    byte[] bytes =
        body instanceof byte[] raw
            ? raw
            : (body instanceof String text ? text : Json.write(body)).getBytes(UTF_8);
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(base + "/api/v1" + path))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(bytes));
    return exchange(
        base, token.isEmpty() ? request : request.header("Authorization", "Bearer " + token));
  }

  private static Reply exchange(String base, HttpRequest.Builder request) {
    return ApiContract.checked(base, Reply.send(CLIENT, request));
  }
}
