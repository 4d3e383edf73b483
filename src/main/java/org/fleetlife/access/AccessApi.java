package org.fleetlife.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Tokens, users and passwords. */
@Path("/api/v1")
@Tag(name = "Access")
public class AccessApi {
  private static final Logger LOG = Logger.getLogger(AccessApi.class);
  private static final String BASIC = "Basic ";

  private final Users users;
  private final Credentials credentials;
  private final PasswordCheck passwords;
  private final OwnPassword ownPassword;
  private final SecurityIdentity identity;
  private final RoutingContext request;

  AccessApi(
      Users users,
      Credentials credentials,
      PasswordCheck passwords,
      OwnPassword ownPassword,
      SecurityIdentity identity,
      RoutingContext request) {
    this.users = users;
    this.credentials = credentials;
    this.passwords = passwords;
    this.ownPassword = ownPassword;
    this.identity = identity;
    this.request = request;
  }

  /** An account that was saved, with what is unwise about its password. */
  public record SavedUser(@JsonUnwrapped User user, List<String> warnings) {}

  @POST
  @Path("tokens")
  @PermitAll
  @Operation(
      summary = "Get a token, with HTTP Basic",
      description = "Without days it lasts until it is revoked.")
  @Takes({"label", "days"})
  @SecurityRequirement(name = "basic")
  public Credentials.Issued issueToken(
      @Parameter(hidden = true) @RestHeader("Authorization") @Nullable String header) {
    Params query = Params.query();
    String pair = basicPair(requireNonNullElse(header, ""));
    int colon = pair.indexOf(':');
    Optional<User> user =
        colon < 0
            ? Optional.empty()
            : passwords.check(pair.substring(0, colon), pair.substring(colon + 1));
    return credentials.issueToken(
        user.orElseThrow(
            () ->
                new WebApplicationException(
                    "Send a valid name and password with HTTP Basic.",
                    Response.status(401)
                        .header("WWW-Authenticate", "Basic realm=\"Fleetlife\", charset=\"UTF-8\"")
                        .build())),
        query.has("label") ? query.text("label").strip() : "Requested through the API",
        query.id("days"));
  }

  @GET
  @Path("tokens")
  @Authenticated
  @Operation(operationId = "listTokens", summary = "List your tokens")
  public Paged<Credentials.Token> tokens() {
    return credentials.tokens(Authentication.user(identity), Paging.of(Params.query()));
  }

  @DELETE
  @Path("tokens/{id}")
  @Authenticated
  @Operation(summary = "Revoke one of your tokens")
  public void revokeToken(@RestPath long id) {
    credentials.revokeToken(Authentication.user(identity), id);
  }

  @POST
  @Path("account/password")
  @Authenticated
  @Operation(summary = "Change your password, which revokes your tokens")
  public void changePassword(OwnPassword.PasswordChange change) {
    User user = Authentication.user(identity);
    ownPassword.change(user, change);
    warnIfCommon(change.newPassword(), user);
  }

  @GET
  @Path("users")
  @RolesAllowed(Roles.ADMIN)
  @Operation(operationId = "listUsers", summary = "List users")
  @Takes("q")
  public Paged<User> users() {
    return users.list(Params.query());
  }

  @POST
  @Path("users")
  @RolesAllowed(Roles.ADMIN)
  @ResponseStatus(201)
  @Operation(summary = "Add a user")
  public SavedUser createUser(Users.NewUser input) {
    User user = users.create(input, Authentication.user(identity).name());
    return new SavedUser(user, warnIfCommon(input.password(), user));
  }

  @PUT
  @Path("users/{id}")
  @RolesAllowed(Roles.ADMIN)
  @Operation(summary = "Change a user's roles or password, or disable the user")
  public SavedUser changeUser(@RestPath long id, Users.UserChange change) {
    User user = users.change(id, change);
    return new SavedUser(user, warnIfCommon(change.password(), user));
  }

  @GET
  @Path("users/{id}/tokens")
  @RolesAllowed(Roles.ADMIN)
  @Operation(summary = "List a user's tokens")
  @API(status = INTERNAL)
  public Paged<Credentials.Token> listTokensOfUser(@RestPath long id) {
    return credentials.tokens(users.get(id), Paging.of(Params.query()));
  }

  @DELETE
  @Path("users/{id}/tokens/{token}")
  @RolesAllowed(Roles.ADMIN)
  @Operation(summary = "Revoke one of a user's tokens")
  @API(status = INTERNAL)
  public void revokeTokenOfUser(@RestPath long id, @RestPath long token) {
    credentials.revokeToken(users.get(id), token);
  }

  /** The header is for the answer that has no body. */
  private List<String> warnIfCommon(@Nullable String password, User user) {
    List<String> warnings = Passwords.warnings(password, user.name());
    for (String warning : warnings) {
      request.response().putHeader("Fleetlife-Warning", warning);
      LOG.warnf("The password of %s, set through the API, is a common one.", user.name());
    }
    return warnings;
  }

  private static String basicPair(String header) {
    try {
      return header.regionMatches(true, 0, BASIC, 0, BASIC.length())
          ? new String(Base64.getDecoder().decode(header.substring(BASIC.length()).strip()), UTF_8)
          : "";
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }
}
