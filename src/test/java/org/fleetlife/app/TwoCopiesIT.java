package org.fleetlife.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.fleetlife.sql.Migrations;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Params;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two copies on one external PostgreSQL. The first stands behind a proxy. */
class TwoCopiesIT {
  @TempDir static Path folder;
  private static ExternalServer server;
  private static Map<String, String> database;
  private static PackagedApp first;
  private static PackagedApp second;

  @BeforeAll
  static void startBothAtOnceOnAnEmptyDatabase() {
    server = new ExternalServer();
    database = ExternalServer.variables(server.newDatabase());
    Map<String, String> variables = new HashMap<>(database);
    variables.put("FLEETLIFE_ADMIN_PASSWORD", Api.PASSWORD);
    second = new PackagedApp(folder, variables);
    variables.put("FLEETLIFE_TRUSTED_PROXIES", "127.0.0.1");
    first = new PackagedApp(folder, variables);
    first.awaitReady();
    second.awaitReady();
  }

  @AfterAll
  static void stop() {
    first.close();
    second.close();
    server.close();
  }

  @Test
  void aUserSignedInAtOneIsServedByBoth() {
    Visitor visitor = Visitor.as(first.admin());
    Reply form = visitor.open("/sites/new").expect(200);

    // Cookies belong to a host, whatever the port, as they would behind a load balancer.
    Visitor moved = visitor.at(second.base());
    moved.post("/sites/new", Params.NONE.with("name", "Unsent")).expect(400);
    Params fields = Params.NONE.with("name", "Shared yard");
    for (Element hidden : form.html().select("main form input[type=hidden]")) {
      fields = fields.with(hidden.attr("name"), hidden.val());
    }
    moved.post("/sites/new", fields).expect(200);
    visitor.post("/sites/new", fields).expect(200);

    assertThat(first.admin().get("/sites?q=yard").json().get("items")).hasSize(1);
  }

  @Test
  void writesAtBothKeepOneValidTrail() {
    Api one = first.admin();
    Api other = new Api(second.base(), one.name(), one.token());
    ExecutorService writers = Executors.newFixedThreadPool(6);
    List<CompletableFuture<Long>> writes =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () ->
                            (i % 2 == 0 ? one : other)
                                .post("/sites", Map.of("name", "Depot " + i))
                                .id(),
                        writers))
            .toList();
    writers.shutdown();

    assertThat(writes.stream().map(CompletableFuture::join).distinct()).hasSize(60);
    assertThat(other.get("/audit/verify").expect(200).json().get("intact").asBoolean()).isTrue();
  }

  @Test
  void onlyATrustedProxyIsBelievedAboutHttpsAndTheClient() throws Exception {
    assertThat(forwarded(first, "/sign-in", "192.0.2.1", null).headers().allValues("Set-Cookie"))
        .isNotEmpty()
        .allMatch(cookie -> cookie.contains("Secure"));
    assertThat(forwarded(second, "/sign-in", "192.0.2.1", null).headers().allValues("Set-Cookie"))
        .isNotEmpty()
        .noneMatch(cookie -> cookie.contains("Secure"));

    String name = first.admin().newUser("auditor").name();
    for (int i = 0; i < 5; i++) {
      forwarded(first, "/api/v1/tokens", "192.0.2.1", name + ":a guess");
    }
    String right = name + ":" + Api.PASSWORD;
    assertThat(forwarded(first, "/api/v1/tokens", "192.0.2.1", right).statusCode()).isEqualTo(429);
    assertThat(forwarded(first, "/api/v1/tokens", "192.0.2.2", right).statusCode()).isEqualTo(200);
    assertThat(forwarded(second, "/api/v1/tokens", "192.0.2.1", right).statusCode()).isEqualTo(200);
  }

  @Test
  void aThrottledUserIsResetFromTheCommandLineWhileBothRun() {
    Api user = first.admin().newUser("technician");
    IntStream.range(0, 5).forEach(i -> Api.requestToken(second.base(), user.name(), "forgotten"));
    Api.requestToken(second.base(), user.name(), Api.PASSWORD).expect(429);

    List<String> lines =
        StartIT.success(folder, database, "reset-admin", user.name()).lines().toList();

    assertThat(lines).hasSize(2);
    user.get("/sites").expect(401);
    Api.signIn(second.base(), user.name(), lines.get(1)).get("/users").expect(200);
  }

  @Test
  void aBackupMovesARunningDepotButIsNotRestoredUnderIt() {
    String file = folder.resolve("depot.zip").toString();
    StartIT.success(folder, database, "backup", file);

    assertThat(StartIT.failure(folder, database, "restore", file)).contains("in use");
    assertThat(StartIT.success(folder, Map.of(), "restore", file)).hasLineCount(1);
    assertThat(StartIT.success(folder, Map.of(), "reset-admin", "admin"))
        .startsWith("admin is an admin");
  }

  @Test
  void aDatabaseFromANewerVersionIsOneLine() {
    DatabaseAddress newer = server.newDatabase();
    ExternalServer.in(
        newer,
        each -> {
          new Migrations(each).migrate();
          return each.sql()
              .update(
                  "insert into flyway_schema_history values (999, '999', 'later', 'SQL',"
                      + " 'V999__later.sql', 0, user, now(), 0, true)");
        });

    assertThat(StartIT.failure(folder, ExternalServer.variables(newer)))
        .contains("schema version 999, from a newer Fleetlife");
  }

  /** A request as a proxy that ends TLS passes it on: a POST where it has a name and password. */
  private static HttpResponse<Void> forwarded(
      PackagedApp app, String path, String client, String basic) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(app.base() + path))
            .version(HttpClient.Version.HTTP_1_1)
            .header("X-Forwarded-For", client)
            .header("X-Forwarded-Proto", "https");
    if (basic != null) {
      request
          .header(
              "Authorization", "Basic " + Base64.getEncoder().encodeToString(basic.getBytes(UTF_8)))
          .POST(HttpRequest.BodyPublishers.noBody());
    }
    return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.discarding());
  }
}
