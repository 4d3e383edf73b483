package org.fleetlife.access;

import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.web.AllFaults;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Redirect;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A user's own password and API tokens. */
@Path("/account")
@Authenticated
public class AccountPages {
  private final Credentials credentials;
  private final TokenList tokens;
  private final OwnPassword password;
  private final Forms forms;
  private final SecurityIdentity identity;

  AccountPages(
      Credentials credentials,
      TokenList tokens,
      OwnPassword password,
      Forms forms,
      SecurityIdentity identity) {
    this.credentials = credentials;
    this.tokens = tokens;
    this.password = password;
    this.forms = forms;
    this.identity = identity;
  }

  record NewToken(String label, @Nullable Long days, String password) {}

  @GET
  public Response show() {
    Page page =
        Page.titled(user().name())
            .intro("Your roles: " + String.join(", ", user().roles()) + ".")
            .action(Link.to("Daily digest", "/account/digest"))
            .action(Link.to("Calendar addresses", "/due/calendars"))
            .action(Link.to("Change password", "/account/password"))
            .add(
                Blocks.heading("API tokens", List.of(Link.to("New token", "/account/tokens/new"))));
    return tokens
        .addTo(
            page,
            user(),
            "/account",
            "You have no tokens. A token lets a program use the API with your roles.")
        .response();
  }

  @GET
  @Path("password")
  public Response passwordForm() {
    return passwordPage().response();
  }

  @POST
  @Path("password")
  public Response changePassword(@Context RoutingContext request) {
    FormPage page = passwordPage();
    return forms.attempt(
        page.form(),
        page::page,
        () -> {
          password.change(user(), AllFaults.of(page.form(), () -> checkedChange(page.form())));
          SignInPages.openSession(request, credentials.openSession(user()));
          return Redirect.to("/account").saying("Your password is changed.").response();
        });
  }

  @GET
  @Path("tokens/new")
  public Response tokenForm() {
    return tokenPage().response();
  }

  @POST
  @Path("tokens/new")
  public Response issueToken() {
    FormPage page = tokenPage();
    return forms.attempt(
        page.form(),
        page::page,
        () -> {
          NewToken input = AllFaults.of(page.form(), () -> checkedToken(page.form()));
          Credentials.Issued issued = credentials.issueToken(user(), input.label(), input.days());
          return Page.titled("Your new token")
              .intro("Copy it now: it is not shown again. Send it as Authorization: Bearer TOKEN.")
              .action(Link.primary("Done", "/account"))
              .add(
                  Blocks.facts(
                      List.of(
                          Fact.of(input.label(), issued.token()),
                          new Fact("Expires", TokenList.expiry(issued.expiresAt())))))
              .response();
        });
  }

  @GET
  @Path("tokens/{id}/revoke")
  public Response revokeForm(@RestPath long id) {
    return tokens.revokeForm(user(), id, "/account");
  }

  @POST
  @Path("tokens/{id}/revoke")
  public Response revoke(@RestPath long id) {
    return tokens.revoke(user(), id, "/account");
  }

  /** What a page calls while someone types into it, so that the session is not taken for idle. */
  @GET
  @Path("active")
  public Response stayActive() {
    return Response.noContent().build();
  }

  /** Beside a weak new password, the present one is checked here; else the change checks it. */
  private OwnPassword.PasswordChange checkedChange(Form form) {
    OwnPassword.PasswordChange change = form.bind(OwnPassword.PasswordChange.class);
    Checks checks =
        new Checks()
            .also(() -> Passwords.strong("newPassword", change.newPassword(), user().name()));
    if (checks.hasFaults()) {
      checks.also(() -> password.confirm(user(), change.password())).done();
    }
    return change;
  }

  private NewToken checkedToken(Form form) {
    NewToken input = form.bind(NewToken.class);
    Credentials.checkToken(input.label(), input.days())
        .also(() -> password.confirm(user(), input.password()))
        .done();
    return input;
  }

  private User user() {
    return Authentication.user(identity);
  }

  private static FormPage passwordPage() {
    return new FormPage(
        "Change password",
        "This signs you out everywhere else, and revokes your API tokens and calendar addresses.",
        Form.of(
                Field.of(Field.Type.PASSWORD, "password", "Present password"),
                Field.of(Field.Type.PASSWORD, "newPassword", "New password").hint(Passwords.HINT))
            .button("Change password"),
        "/account");
  }

  private static FormPage tokenPage() {
    return new FormPage(
        "New API token",
        "",
        Form.of(
                Field.text("label", "What will use it"),
                Field.number("days", "Expires after")
                    .unit("days")
                    .optional()
                    .initial("90")
                    .hint("Leave it empty for a token that lasts until it is revoked."),
                Field.of(Field.Type.PASSWORD, "password", "Your password"))
            .button("Create the token"),
        "/account");
  }
}
