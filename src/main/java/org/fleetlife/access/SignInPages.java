package org.fleetlife.access;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.fleetlife.model.Refusal;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;

/** Signing in and out, and the one-time set-up. */
@Path("/")
public class SignInPages {
  private static final Field NAME = Field.text("name", "Name");
  private static final Field PASSWORD = Field.of(Field.Type.PASSWORD, "password", "Password");

  private final Users users;
  private final Credentials credentials;
  private final PasswordCheck passwords;
  private final Forms forms;
  private final RoutingContext request;

  SignInPages(
      Users users,
      Credentials credentials,
      PasswordCheck passwords,
      Forms forms,
      RoutingContext request) {
    this.users = users;
    this.credentials = credentials;
    this.passwords = passwords;
    this.forms = forms;
    this.request = request;
  }

  record SignIn(String name, String password) {}

  record FirstUser(String name, String newPassword) {}

  @GET
  @Path("sign-in")
  @PermitAll
  public Response signInForm() {
    return signInPage(KeptForm.NONE).response();
  }

  @POST
  @Path("sign-in")
  @PermitAll
  public Response signIn() {
    KeptForm kept = KeptForm.carried();
    FormPage page = signInPage(kept);
    try {
      return forms.attempt(
          page.form(),
          page::page,
          () -> {
            SignIn input = Form.of(NAME, PASSWORD).holding(Params.posted()).bind(SignIn.class);
            User user =
                passwords
                    .check(input.name(), input.password())
                    .orElseThrow(
                        () ->
                            new Refusal(
                                "The name or the password is wrong, or the account is disabled."));
            forms.forgetOld();
            openSession(request, credentials.openSession(user));
            return kept.isThere()
                ? kept.offer(user, next()).response()
                : Redirect.to(next()).response();
          });
    } catch (PasswordCheck.Throttled throttled) {
      page.form().refused(new Refusal(String.valueOf(throttled.getMessage())));
      return page.page().response(throttled.getResponse().getStatus());
    }
  }

  /** Where the browser brings a form that was sent after its session had ended. */
  @POST
  @Path("sign-in/again")
  @PermitAll
  public Response signInAgain(@Context SecurityIdentity identity) {
    if (!identity.isAnonymous()) {
      return Response.status(Response.Status.TEMPORARY_REDIRECT).header("Location", next()).build();
    }
    if (Params.hasUpload()) {
      // No page can hold a file, but the browser sends it again with a reload.
      return Page.titled("Your session has ended")
          .intro(
              "Nothing was saved yet, and nothing is lost. Sign in from a new tab. Then come back"
                  + " to this one and reload it: your form is sent again, with its file.")
          .add(Blocks.signInElsewhere(""))
          .response();
    }
    FormPage page = signInPage(KeptForm.posted());
    return Page.titled(page.title())
        .intro(page.intro())
        .add(Blocks.form(page.form(), Params.NONE.with("next", next()).appendedTo("/sign-in"), ""))
        .response();
  }

  /** Reached by a reload or a bookmark, with no form. */
  @GET
  @Path("sign-in/again")
  @PermitAll
  public Response signInAfresh() {
    return Redirect.to("/").response();
  }

  /** A tab whose session has ended is signed out already, and is told just that. */
  @POST
  @Path("sign-out")
  @PermitAll
  public Response signOut(@Context SecurityIdentity identity) {
    if (!identity.isAnonymous()) {
      credentials.closeSession(
          Authentication.user(identity),
          request.request().getCookie(Authentication.COOKIE).getValue());
    }
    Redirect.setCookie(request, Cookie.cookie(Authentication.COOKIE, "").setMaxAge(0));
    return Redirect.to("/sign-in").saying("You are signed out.").response();
  }

  @GET
  @Path("setup")
  @PermitAll
  public Response setupForm() {
    return setupPage().response();
  }

  @POST
  @Path("setup")
  @PermitAll
  public Response setUp() {
    return forms.submit(
        setupPage(),
        FirstUser.class,
        input -> {
          new Checks()
              .also(() -> Users.freeName(input.name()))
              .also(() -> Passwords.strong("newPassword", input.newPassword(), input.name()))
              .done();
          User user =
              users
                  .createFirst(input.name(), input.newPassword())
                  .orElseThrow(() -> new Refusal("Fleetlife has been set up already. Sign in."));
          openSession(request, credentials.openSession(user));
          return Redirect.to("/");
        });
  }

  static void openSession(RoutingContext request, String secret) {
    Redirect.setCookie(
        request,
        Cookie.cookie(Authentication.COOKIE, secret)
            .setMaxAge(Credentials.SESSION_LIFE.toSeconds()));
  }

  /** Only a path of our own: "//host" and "/\host" would lead elsewhere. */
  private static String next() {
    String next = Params.query().text("next");
    return next.matches("/(?![/\\\\])[!-~]*") ? next : "/";
  }

  private FormPage signInPage(KeptForm kept) {
    String intro =
        kept.isThere()
            ? "Your session has ended, so nothing was saved yet. What you typed is kept: sign in to"
                + " send it."
            : "";
    return new FormPage(
        "Sign in",
        users.none()
            ? "There is no user yet. Open the set-up link that the server printed when it started."
            : intro,
        Form.of(NAME, PASSWORD).carrying(kept.disguised()).button("Sign in"),
        "");
  }

  private FormPage setupPage() {
    if (!credentials.isSetupKey(Params.query().text("key"))) {
      throw new NotFoundException(
          "This set-up link has been used or has expired. Sign in, or if there is no user yet,"
              + " restart Fleetlife for a new link.");
    }
    return new FormPage(
        "Set up Fleetlife",
        "Create the first user. It gets every role, and can add the others.",
        Form.of(
                Field.text("name", "Name").initial("admin"),
                Field.of(Field.Type.PASSWORD, "newPassword", "Password").hint(Passwords.HINT))
            .button("Create the user"),
        "");
  }
}
