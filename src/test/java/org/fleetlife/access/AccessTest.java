package org.fleetlife.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Params;
import org.fleetlife.web.Secrets;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessTest {
  @Inject Sql sql;

  @Test
  void theApiNeedsATokenAndTheRightRole() {
    Reply anonymous = new Api(Api.testBase(), "", "").get("/units").expect(401);
    assertThat(anonymous.header("Content-Type")).startsWith("application/problem+json");
    new Api(Api.testBase(), "", "not a token").get("/units").expect(401);
    Api.as("auditor").get("/units").expect(200);
    assertThat(Api.as("auditor").post("/units", "{}").expect(403).json().has("detail")).isTrue();
  }

  @Test
  void theApiTakesNoCookieAndMetricsNeedAnAdmin() {
    Visitor admin = Visitor.as(Api.admin());
    admin.open("/api/v1/units").expect(401);
    admin.open("/q/metrics").expect(401);
    assertThat(metrics(Api.as("engineer"))).isEqualTo(403);
    assertThat(metrics(Api.admin())).isEqualTo(200);
  }

  @Test
  void aTokenIsStoredAsAHashAndCanBeRevoked() {
    Api user = Api.admin().newUser("technician");
    assertThat(
            sql.number(
                "select count(*) from credential where hash = ?", Secrets.sha256(user.token())))
        .isEqualTo(1);
    user.delete("/tokens/" + user.get("/tokens").json().at("/items/0/id")).expect(204);
    user.get("/units").expect(401);
  }

  @Test
  void anAdminRevokesOneTokenOfAnotherUser() {
    Api user = Api.admin().newUser("technician");
    Api second = Api.signIn(user.base(), user.name(), Api.PASSWORD);
    String path = "/users/" + id(user);
    List<String> newestFirst =
        Api.admin().get(path + "/tokens").expect(200).json().findValuesAsText("id");
    assertThat(newestFirst).hasSize(2);
    String oldest = "/tokens/" + newestFirst.get(1);
    Api.admin().delete("/users/" + id(Api.as("auditor")) + oldest).expect(404);
    user.get("/units").expect(200);

    Api.admin().delete(path + oldest).expect(204);
    user.get("/units").expect(401);
    second.get("/units").expect(200);
    assertThat(
            Api.admin()
                .get("/audit?subjectType=token&action=revoked&subjectId=" + newestFirst.get(1))
                .json()
                .at("/items/0")
                .toString())
        .contains(
            "\"actor\":\"" + Api.admin().name(), "Requested through the API, for " + user.name());

    Visitor admin = Visitor.as(Api.admin());
    Reply asked = admin.open(admin.open(path).html().select("a:contains(Revoke)").attr("href"));
    assertThat(asked.words()).contains("“Requested through the API” of " + user.name());
    assertThat(admin.submit(asked, "Revoke", Map.of()).words())
        .contains("The token is revoked.", "This user has no tokens.");
    second.get("/units").expect(401);
  }

  @Test
  void aChangeOfRoleOrADisablingTakesEffectAtOnce() {
    Api user = Api.admin().newUser("engineer");
    Visitor session = Visitor.as(user);
    session.open("/types/new").expect(200);
    Api.admin().put("/users/" + id(user), Map.of("roles", List.of("auditor"))).expect(200);
    session.open("/types/new").expect(403);
    user.post("/types", "{}").expect(403);

    Api.admin().put("/users/" + id(user), Map.of("disabled", true)).expect(200);
    assertThat(session.open("/units").words()).contains("Sign in");
    user.get("/units").expect(401);
    Api.requestToken(user.base(), user.name(), Api.PASSWORD).expect(401);
  }

  @Test
  void aNewPasswordEndsOtherSessionsAndTokens() {
    Api user = Api.admin().newUser("technician");
    Visitor here = Visitor.as(user);
    Visitor elsewhere = Visitor.as(user);
    Reply form = here.open("/account/password");
    assertThat(
            here.submit(
                    form,
                    "Change password",
                    Map.of("password", "wrong", "newPassword", "pliers under moss"))
                .expect(422)
                .words())
        .contains("not your present");
    assertThat(
            here.submit(
                    form,
                    "Change password",
                    Map.of("password", Api.PASSWORD, "newPassword", "pliers under moss"))
                .words())
        .contains("is changed");
    assertThat(elsewhere.open("/units").words()).contains("Sign in");
    user.get("/units").expect(401);
    Api.signIn(user.base(), user.name(), "pliers under moss").get("/units").expect(200);
  }

  @Test
  void failedAttemptsAreThrottledOnPagesAndApiAlike() {
    Api user = Api.admin().newUser("technician");
    for (int i = 0; i < 5; i++) {
      Api.requestToken(user.base(), user.name(), "wrong").expect(401);
    }
    assertThat(
            Api.requestToken(user.base(), user.name(), Api.PASSWORD)
                .expect(429)
                .header("Retry-After"))
        .isEqualTo("300");
    Visitor visitor = new Visitor(user.base());
    visitor
        .submit(
            visitor.open("/sign-in"),
            "Sign in",
            Map.of("name", user.name(), "password", Api.PASSWORD))
        .expect(429);
  }

  @Test
  void theLastAdminStays() {
    sql.update(
        "update account set disabled = true where name <> 'admin' and 'admin' = any (roles)");
    String path = "/users/" + id(Api.admin());
    assertThat(Api.admin().put(path, Map.of("disabled", true)).errors().get(0))
        .contains("last admin");
    assertThat(Api.admin().put(path, Map.of("roles", List.of("engineer"))).errors().get(0))
        .contains("last admin");
    sql.update("update account set disabled = false where 'admin' = any (roles)");
  }

  @Test
  void aFormWithoutItsTokenDoesNothing() {
    Visitor visitor = Visitor.as(Api.admin());
    assertThat(visitor.post("/sites/new", Params.NONE.with("name", "Forged")).expect(400).words())
        .contains("expired");
    assertThat(Api.admin().get("/sites?q=Forged").json().get("items")).isEmpty();
  }

  @Test
  void signingInLeadsBackToThePageAskedForButNeverToAnotherSite() {
    Map<String, String> typed = Map.of("name", "admin", "password", Api.PASSWORD);
    Visitor visitor = new Visitor(Api.testBase());
    assertThat(visitor.submit(visitor.open("/sites"), "Sign in", typed).response().uri().getPath())
        .isEqualTo("/sites");
    // Were the guard to fail, this would still lead only to our own server.
    String own = Api.testBase().replace("http:", "") + "/sites";
    assertThat(
            visitor
                .submit(visitor.open("/sign-in?next=" + own), "Sign in", typed)
                .response()
                .uri()
                .getPath())
        .isEqualTo("/");
  }

  @Test
  void aNewUserIsCheckedByField() {
    Api admin = Api.admin();
    assertThat(
            admin
                .post(
                    "/users",
                    Map.of("name", "ADMIN", "password", Api.PASSWORD, "roles", List.of("auditor")))
                .errors())
        .containsExactly("name: Another user has this name.");
    assertThat(
            admin
                .post(
                    "/users", Map.of("name", "x", "password", "short", "roles", List.of("auditor")))
                .errors()
                .get(0))
        .startsWith("password:");
    assertThat(
            admin
                .post(
                    "/users",
                    Map.of("name", "x", "password", Api.PASSWORD, "roles", List.of("king")))
                .errors()
                .get(0))
        .startsWith("roles:");
  }

  private long id(Api user) {
    return sql.number("select id from account where name = ?", user.name());
  }

  private static int metrics(Api user) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(user.base() + "/q/metrics"))
            .header("Authorization", "Bearer " + user.token())
            .build();
    return HttpClient.newHttpClient()
        .sendAsync(request, HttpResponse.BodyHandlers.discarding())
        .join()
        .statusCode();
  }
}
