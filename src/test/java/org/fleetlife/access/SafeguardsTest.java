package org.fleetlife.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SafeguardsTest {
  @Test
  void aBurstOfWrongPasswordsGetsNoMoreTriesThanASlowOne() {
    Api user = Api.admin().newUser("technician");
    ExecutorService threads = Executors.newFixedThreadPool(10);
    List<CompletableFuture<Integer>> attempts =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> Api.requestToken(user.base(), user.name(), "wrong").status(),
                        threads))
            .limit(10)
            .toList();
    threads.shutdown();
    assertThat(attempts.stream().map(CompletableFuture::join).sorted())
        .containsExactly(401, 401, 401, 401, 401, 429, 429, 429, 429, 429);
  }

  @Test
  void everyAnswerHasThePolicyAndOpenApiIsStillServed() {
    Visitor visitor = new Visitor(Api.testBase());
    for (String path : List.of("/sign-in", "/nowhere", "/api/v1/units", "/q/openapi")) {
      assertThat(visitor.open(path).header("Content-Security-Policy"))
          .as(path)
          .startsWith("default-src 'none'")
          .doesNotContain("unsafe");
    }
    assertThat(visitor.open("/q/openapi").expect(200).text())
        .contains("/api/v1/studies/{id}/verify");
  }

  @Test
  void cookiesAreClosedToScriptsAndTheSessionToOtherSites() {
    Api user = Api.as("technician");
    Visitor visitor = new Visitor(user.base());
    Reply form = visitor.open("/sign-in");
    Reply home =
        visitor.submit(form, "Sign in", Map.of("name", user.name(), "password", Api.PASSWORD));

    assertThat(form.header("Set-Cookie")).containsIgnoringCase("HttpOnly");
    assertThat(home.response().previousResponse().orElseThrow().headers().allValues("Set-Cookie"))
        .filteredOn(cookie -> cookie.startsWith("fleetlife_session="))
        .singleElement()
        .satisfies(
            cookie -> assertThat(cookie).containsIgnoringCase("HttpOnly").contains("SameSite=Lax"));
  }
}
