package org.fleetlife.access;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.BaseAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.fleetlife.web.RequestGate;

/**
 * Finds who is asking: by token on the API and the metrics, by cookie on pages. The API takes no
 * cookie, so no other site can make a browser call it.
 */
@ApplicationScoped
class Authentication implements HttpAuthenticationMechanism {
  static final String COOKIE = "fleetlife_session";

  private static final String BEARER = "Bearer ";
  private static final String USER = "user";

  /** A secret that a request brings. */
  static final class Presented extends BaseAuthenticationRequest {
    private final Credentials.Kind kind;
    private final String secret;

    Presented(Credentials.Kind kind, String secret) {
      this.kind = kind;
      this.secret = secret;
    }
  }

  /** Looks a secret up. One that is unknown leaves its bearer anonymous. */
  @ApplicationScoped
  static class Lookup implements IdentityProvider<Presented> {
    private final Credentials credentials;

    Lookup(Credentials credentials) {
      this.credentials = credentials;
    }

    @Override
    public Class<Presented> getRequestType() {
      return Presented.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
        Presented request, AuthenticationRequestContext context) {
      return context.runBlocking(
          () ->
              credentials
                  .holder(request.kind, request.secret)
                  .map(Authentication::identity)
                  .orElseGet(() -> QuarkusSecurityIdentity.builder().setAnonymous(true).build()));
    }
  }

  static User user(SecurityIdentity identity) {
    return identity.getAttribute(USER);
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext request, IdentityProviderManager providers) {
    if (RequestGate.isApi(request) || request.normalizedPath().startsWith("/q/")) {
      String header = requireNonNullElse(request.request().getHeader("Authorization"), "");
      if (header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
        return providers.authenticate(
            new Presented(Credentials.Kind.TOKEN, header.substring(BEARER.length()).strip()));
      }
    } else {
      Cookie cookie = request.request().getCookie(COOKIE);
      if (cookie != null && !RequestGate.isAsset(request)) {
        return providers.authenticate(new Presented(Credentials.Kind.SESSION, cookie.getValue()));
      }
    }
    return Uni.createFrom().nullItem();
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext request) {
    return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
  }

  private static SecurityIdentity identity(User user) {
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(new QuarkusPrincipal(user.name()))
        .addRoles(Set.copyOf(user.roles()))
        .addAttribute(USER, user)
        .build();
  }
}
