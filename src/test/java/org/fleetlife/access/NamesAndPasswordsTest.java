package org.fleetlife.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class NamesAndPasswordsTest {
  @ParameterizedTest
  @CsvSource({"İlker,ilker", "ΝΙΚΟΣ,νικος", "ΟΔΟΣ ΑΒ,οδοσ αβ", "Işıl,IŞIL"})
  void aNameInAnyScriptSignsInAndIsFound(String name, String otherCase) {
    Api admin = Api.admin();
    admin
        .post("/users", Map.of("name", name, "password", Api.PASSWORD, "roles", List.of("auditor")))
        .id();
    admin.post("/sites", Map.of("name", name)).id();

    Api.requestToken(admin.base(), name, Api.PASSWORD).expect(200);
    Api.requestToken(admin.base(), otherCase, Api.PASSWORD).expect(200);
    for (String list : List.of("/users", "/sites", "/audit")) {
      assertThat(admin.get(list + "?q=" + URLEncoder.encode(name, UTF_8)).text())
          .as(list)
          .contains(name);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"password1", "12345678", "qwertyuiop", "Fleetlife1", "aaaaaaaaaaaa"})
  void pagesRefuseACommonPassword(String password) {
    Visitor admin = Visitor.as(Api.admin());
    Map<String, String> user =
        Map.of("name", Api.unique("new"), "newPassword", password, "roles", "auditor");

    assertThat(admin.submit(admin.open("/users/new"), "Add the user", user).expect(422).words())
        .contains("a guesser would try");
    assertThat(
            admin
                .submit(
                    admin.open("/account/password"),
                    "Change password",
                    Map.of("password", Api.PASSWORD, "newPassword", password))
                .expect(422)
                .words())
        .contains("a guesser would try");
  }

  @Test
  void theApiTakesACommonPasswordWithAWarning() {
    Api admin = Api.admin();
    String name = Api.unique("script");
    Reply created =
        admin.post(
            "/users", Map.of("name", name, "password", "password1", "roles", List.of("auditor")));

    assertThat(created.json().get("warnings")).hasSize(1);
    assertThat(
            Api.signIn(admin.base(), name, "password1")
                .post(
                    "/account/password", Map.of("password", "password1", "newPassword", "iloveyou"))
                .expect(204)
                .header("Fleetlife-Warning"))
        .contains("a guesser would try");
    assertThat(
            admin
                .put("/users/" + created.id(), Map.of("password", Api.PASSWORD))
                .expect(200)
                .json()
                .get("warnings"))
        .isEmpty();
  }
}
