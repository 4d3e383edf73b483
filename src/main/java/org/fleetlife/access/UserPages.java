package org.fleetlife.access;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The admin's pages. */
@Path("/users")
@RolesAllowed(Roles.ADMIN)
public class UserPages {
  private static final Field ROLES =
      Field.choice(
          Field.Type.CHECKBOXES,
          "roles",
          "Roles",
          List.of(
              new Field.Option(
                  Roles.TECHNICIAN, "Technician: enters, imports and corrects records"),
              new Field.Option(
                  Roles.ENGINEER,
                  "Engineer: the same; sets up types and sites; runs and submits studies"),
              new Field.Option(
                  Roles.MANAGER, "Manager: runs studies; approves or returns those of others"),
              new Field.Option(Roles.AUDITOR, "Auditor: reads the audit trail"),
              new Field.Option(Roles.ADMIN, "Admin: manages users and backups")));

  private final Users users;
  private final TokenList tokens;
  private final Forms forms;
  private final Viewer viewer;

  UserPages(Users users, TokenList tokens, Forms forms, Viewer viewer) {
    this.users = users;
    this.tokens = tokens;
    this.forms = forms;
    this.viewer = viewer;
  }

  record Entered(
      @Nullable String name,
      @Nullable String newPassword,
      List<String> roles,
      @Nullable Boolean disabled) {
    /** A weak one is left out, and refused with the form's other faults. */
    @Nullable String checkedPassword(@Nullable String user) {
      Checks checks = new Checks();
      Optional<String> strong =
          checks.found(
              () ->
                  newPassword == null ? null : Passwords.strong("newPassword", newPassword, user));
      checks.doneLater();
      return strong.orElse(null);
    }
  }

  @GET
  public Response list() {
    return Page.titled("Users")
        .action(Link.primary("Add a user", "/users/new"))
        .filter(Field.text("q", "Name"))
        .list(
            users.list(Params.query()),
            List.of("Name", "Roles", "Status"),
            user ->
                List.of(
                    Cell.link(user.name(), path(user.id())),
                    Cell.text(String.join(", ", user.roles())),
                    user.disabled()
                        ? Cell.badge("Disabled", Tone.NEUTRAL)
                        : Cell.badge("Active", Tone.GOOD)),
            "No user has such a name.")
        .response();
  }

  @GET
  @Path("new")
  public Response createForm() {
    return createPage().response();
  }

  @POST
  @Path("new")
  public Response create() {
    return forms.submit(
        createPage(),
        Entered.class,
        input ->
            saved(
                users.create(
                    new Users.NewUser(
                        input.name(), input.checkedPassword(input.name()), input.roles()),
                    viewer.name())));
  }

  @GET
  @Path("{id}")
  public Response changeForm(@RestPath long id) {
    return withTokens(id, changePage(id)).response();
  }

  @POST
  @Path("{id}")
  public Response change(@RestPath long id) {
    FormPage page = changePage(id);
    return forms.submit(
        page.form(),
        () -> withTokens(id, page),
        () -> {
          Entered input = page.form().bind(Entered.class);
          String password = input.checkedPassword(users.get(id).name());
          return saved(
              users.change(id, new Users.UserChange(input.roles(), input.disabled(), password)));
        });
  }

  @GET
  @Path("{id}/tokens/{token}/revoke")
  @API(status = INTERNAL)
  public Response revokeForm(@RestPath long id, @RestPath long token) {
    return tokens.revokeForm(users.get(id), token, path(id));
  }

  @POST
  @Path("{id}/tokens/{token}/revoke")
  @API(status = INTERNAL)
  public Response revoke(@RestPath long id, @RestPath long token) {
    return tokens.revoke(users.get(id), token, path(id));
  }

  private static String path(long id) {
    return "/users/" + id;
  }

  private Page withTokens(long id, FormPage top) {
    Page page = top.page().add(Blocks.heading("API tokens", List.of()));
    return tokens.addTo(page, users.get(id), path(id), "This user has no tokens.");
  }

  private Redirect saved(User user) {
    boolean shutOut = user.name().equals(viewer.name()) && !user.roles().contains(Roles.ADMIN);
    return Redirect.to(shutOut ? "/" : "/users").saying("Saved " + user.name() + ".");
  }

  private static FormPage createPage() {
    Field password = Field.of(Field.Type.PASSWORD, "newPassword", "Password").hint(Passwords.HINT);
    return new FormPage(
        "Add a user",
        "",
        Form.of(Field.text("name", "Name"), password, ROLES).button("Add the user"),
        "/users");
  }

  private FormPage changePage(long id) {
    User user = users.get(id);
    Form form =
        Form.of(
            ROLES,
            Field.of(Field.Type.CHECKBOX, "disabled", "Disabled: cannot sign in or use the API"),
            Field.of(Field.Type.PASSWORD, "newPassword", "New password")
                .optional()
                .hint("Ends the user's sessions and tokens."));
    return new FormPage(
        user.name(), "A change takes effect at once.", form.showing(user).button("Save"), "/users");
  }
}
