package org.fleetlife.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.vertx.ext.web.Router;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Tries every route as each role and as no one, against {@code route-rules.txt}. */
@QuarkusTest
class RouteRulesTest {
  private static final String NO_ONE = "no one";
  private static final String NO_RECORD = "999999999";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Inject Router router;

  private record Rule(List<String> allowed, String parameter) {}

  private enum Answer {
    LET_IN,
    ASKED_TO_SIGN_IN,
    FORBIDDEN,
    FAULT
  }

  @Test
  void everyRouteHasARule() throws IOException {
    Set<String> routes = ServedRoutes.of(router);
    assertThat(routes).contains("POST /api/v1/studies/*/approve", "GET /audit", "GET /q/metrics");
    routes.removeAll(rules().keySet());
    assertThat(routes).as("routes to add to src/test/resources/route-rules.txt").isEmpty();
  }

  @Test
  void everyRouteLetsInThoseThatItsRuleNamesAndNoOthers() throws IOException {
    Map<String, Rule> rules = rules();
    rules.keySet().retainAll(ServedRoutes.of(router));
    List<String> broken = new ArrayList<>();
    for (String caller : Stream.concat(Stream.of(NO_ONE), Roles.ALL.stream()).toList()) {
      Api api = caller.equals(NO_ONE) ? new Api(Api.testBase(), "", "") : Api.as(caller);
      Browser browser = Browser.of(api);
      rules.forEach(
          (route, rule) -> {
            List<String> allowed = rule.allowed();
            Answer refusal = caller.equals(NO_ONE) ? Answer.ASKED_TO_SIGN_IN : Answer.FORBIDDEN;
            Answer expected =
                allowed.contains(caller) || allowed.contains("anyone") ? Answer.LET_IN : refusal;
            Reply reply =
                send(
                    route.replace("*", rule.parameter()),
                    api,
                    route.equals("POST /sign-out") ? Browser.of(api) : browser);
            if (answer(route, reply) != expected) {
              broken.add(
                  "%s as %s: %s (%d), not %s"
                      .formatted(route, caller, answer(route, reply), reply.status(), expected));
            }
          });
    }
    // One of the routes tried has loaded the demo.
    Api.admin().delete("/demo");
    assertThat(broken).isEmpty();
  }

  /** A visitor, with the token that its forms need. */
  private record Browser(Visitor visitor, Params form) {
    static Browser of(Api user) {
      Visitor visitor = user.token().isEmpty() ? new Visitor(user.base()) : Visitor.as(user);
      Element token = visitor.open("/sign-in").html().selectFirst("input[name*=csrf]");
      return new Browser(visitor, Params.NONE.with(token.attr("name"), token.val()));
    }
  }

  /** With an empty body. */
  private static Reply send(String route, Api api, Browser browser) {
    String method = route.substring(0, route.indexOf(' '));
    String path = route.substring(method.length() + 1);
    if (path.startsWith("/api/v1/")) {
      return api.send(method, path.substring("/api/v1".length()), "");
    }
    if (path.startsWith("/q/")) {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(api.base() + path))
              .header("Authorization", "Bearer " + api.token())
              .build();
      return new Reply(CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()).join());
    }
    assertThat(method).as("the method of the page %s", route).isIn("GET", "POST");
    return method.equals("GET")
        ? browser.visitor().open(path)
        : browser.visitor().post(path, browser.form());
  }

  private static Answer answer(String route, Reply reply) {
    boolean sentToSignIn =
        reply.response().previousResponse().isPresent()
            && reply.response().uri().getPath().startsWith("/sign-in")
            && !route.contains(" /sign-");
    if (sentToSignIn || reply.header("WWW-Authenticate").equals("Bearer")) {
      return Answer.ASKED_TO_SIGN_IN;
    }
    if (reply.status() == 403) {
      return Answer.FORBIDDEN;
    }
    return reply.status() >= 500 ? Answer.FAULT : Answer.LET_IN;
  }

  private static Map<String, Rule> rules() throws IOException {
    Map<String, Rule> rules = new TreeMap<>();
    List<String> allowed = List.of();
    for (String line : Files.readAllLines(Path.of("src/test/resources/route-rules.txt"))) {
      if (line.startsWith("[")) {
        allowed = List.of(line.replaceAll("[\\[\\]]", "").split(" "));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        String[] parts = line.split(" +", 3);
        Rule rule = new Rule(allowed, parts.length > 2 ? parts[2] : NO_RECORD);
        for (String method : parts[0].split(",", -1)) {
          assertThat(rules.put(method + " " + parts[1], rule))
              .as("another rule for %s", line)
              .isNull();
        }
      }
    }
    return rules;
  }
}
