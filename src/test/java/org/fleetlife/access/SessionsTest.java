package org.fleetlife.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SessionsTest {
  @Inject Sql sql;

  @Test
  void aSessionLastsWhileItIsUsedAndEndsWhenIdle() {
    Api user = Api.admin().newUser("technician");
    Visitor visitor = Visitor.as(user);

    idle(user, 50);
    visitor.open("/account/active").expect(204);
    idle(user, 50);
    assertThat(visitor.open("/units").response().uri().getPath()).isEqualTo("/units");
    idle(user, 61);
    assertThat(visitor.open("/units").response().uri().getPath()).isEqualTo("/sign-in");
    user.get("/units").expect(200);
  }

  @Test
  void aFormSentAfterTheSessionEndedIsKeptThroughSigningIn() {
    Api user = Api.admin().newUser("engineer");
    Visitor visitor = Visitor.as(user);
    String name = Api.unique("Yard \"<b>&");
    Reply form = visitor.open("/sites/new");
    idle(user, 61);

    Reply signIn = visitor.submit(form, "Add the site", Map.of("name", name)).expect(200);
    assertThat(signIn.words()).contains("What you typed is kept");
    Reply wrong =
        visitor
            .submit(signIn, "Sign in", Map.of("name", user.name(), "password", "wrong"))
            .expect(422);
    Reply offer = visitor.submit(wrong, "Sign in", Map.of("password", Api.PASSWORD)).expect(200);
    assertThat(offer.text()).doesNotContain(Api.PASSWORD);
    assertThat(sql.number("select count(*) from site where name = ?", name)).isZero();

    visitor.submit(offer, "Send it", Map.of()).expect(200);
    assertThat(sql.number("select count(*) from site where name = ?", name)).isOne();
  }

  @Test
  void aKeptFormHoldsNoPassword() {
    Api user = Api.admin().newUser("technician");
    Visitor visitor = Visitor.as(user);
    Reply form = visitor.open("/account/password");
    idle(user, 61);

    assertThat(
            visitor
                .submit(
                    form,
                    "Change password",
                    Map.of("password", "first secret", "newPassword", "second secret"))
                .text())
        .contains("What you typed is kept")
        .doesNotContain(" secret");
  }

  @Test
  void anExpiredTabSignsOutAndInWithoutAnError() {
    Api user = Api.admin().newUser("technician");
    Visitor visitor = Visitor.as(user);
    Reply page = visitor.open("/units");
    assertThat(page.header("Cache-Control")).isEqualTo("no-store");
    idle(user, 61);

    Reply signIn = visitor.submit(page, "Sign out", Map.of());
    assertThat(signIn.words()).contains("You are signed out");
    visitor
        .submit(signIn, "Sign in", Map.of("name", user.name(), "password", Api.PASSWORD))
        .expect(200);
  }

  @Test
  void aPageMakesATokenOnlyForThePasswordAndTheTokenExpires() {
    Api user = Api.admin().newUser("technician");
    Visitor visitor = Visitor.as(user);
    Reply form = visitor.open("/account/tokens/new");

    assertThat(
            visitor
                .submit(form, "Create the token", Map.of("label", "Sync", "password", "wrong"))
                .expect(422)
                .words())
        .contains("not your present password");
    assertThat(user.get("/tokens").json().get("items")).hasSize(1);
    Reply made =
        visitor.submit(
            form,
            "Create the token",
            Map.of("label", "Sync", "days", "2", "password", Api.PASSWORD));
    Api script = new Api(user.base(), user.name(), made.html().selectFirst("main dd").text());
    JsonNode tokens = script.get("/tokens").expect(200).json().get("items");
    assertThat(
            Duration.between(Instant.now(), Instant.parse(tokens.at("/0/expiresAt").asText()))
                .toHours())
        .isEqualTo(47);
    assertThat(tokens.at("/1/expiresAt").isNull()).isTrue();

    sql.update(
        "update credential set expires_at = now() where id = ?", tokens.at("/0/id").asLong());
    script.get("/tokens").expect(401);
    assertThat(visitor.open("/account").words()).contains("Expired");
  }

  @Test
  void theApiGivesATokenALabelAndAnExpiry() {
    Api user = Api.as("technician");

    assertThat(
            Api.requestToken(user.base(), user.name(), Api.PASSWORD, "?days=7&label=Nightly")
                .expect(200)
                .json()
                .get("expiresAt")
                .isTextual())
        .isTrue();
    assertThat(user.get("/tokens").json().at("/items/0/label").asText()).isEqualTo("Nightly");
    assertThat(Api.requestToken(user.base(), user.name(), Api.PASSWORD, "?days=0").errors())
        .singleElement()
        .asString()
        .startsWith("days:");
  }

  private void idle(Api user, int minutes) {
    sql.update(
        "update credential set last_used_at = last_used_at - make_interval(mins => ?) where"
            + " account_id = (select id from account where name = ?)",
        minutes,
        user.name());
  }
}
