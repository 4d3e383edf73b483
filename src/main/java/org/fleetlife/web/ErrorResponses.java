package org.fleetlife.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Tone;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Every failure as a plain page, or for the API as problem JSON. Stack traces go to the log alone.
 */
class ErrorResponses {
  private static final Logger LOG = Logger.getLogger(ErrorResponses.class);

  @ServerExceptionMapper({UnauthorizedException.class, AuthenticationFailedException.class})
  Response unknownCaller(RoutingContext request) {
    if (RequestGate.isApi(request)) {
      return Response.fromResponse(
              respond(
                  request, 401, "Send a valid token as Authorization: Bearer TOKEN.", List.of()))
          .header("WWW-Authenticate", "Bearer")
          .build();
    }
    if (request.request().getHeader("HX-Request") != null) {
      return Page.html(
          401,
          Blocks.signInElsewhere(
              "Your session has ended. Sign in from a new tab, then go on here: what you typed"
                  + " stays."));
    }
    String uri = request.request().uri();
    if (request.request().method().equals(HttpMethod.POST)) {
      // By this status the browser takes the form along.
      return Response.status(Response.Status.TEMPORARY_REDIRECT)
          .header("Location", Params.NONE.with("next", uri).appendedTo("/sign-in/again"))
          .build();
    }
    return Redirect.to(
            Params.NONE.with("next", uri.equals("/") ? null : uri).appendedTo("/sign-in"))
        .response();
  }

  @ServerExceptionMapper(ForbiddenException.class)
  Response wrongRole(RoutingContext request) {
    return respond(
        request, 403, "This needs a role that you lack. An admin can give it.", List.of());
  }

  @ServerExceptionMapper
  Response any(Throwable failure, RoutingContext request) {
    Optional<Refusal> refusal = Failures.refusalIn(failure);
    if (refusal.isPresent()) {
      int status = refusal.get() instanceof Conflict ? 409 : Forms.REFUSED;
      return respond(request, status, refusal.get().getMessage(), refusal.get().problems());
    }
    if (Failures.diskIsFull(failure)) {
      LOG.errorf("A disk is full: %s", failure.getMessage());
      return respond(request, 507, Failures.DISK_FULL, List.of());
    }
    if (failure instanceof WebApplicationException http) {
      int status = http.getResponse().getStatus();
      String message = requireNonNullElse(http.getMessage(), "");
      // Ours are sentences; the framework's are status lines and class names.
      String detail = message.endsWith(".") ? message : explain(status);
      return Response.fromResponse(respond(request, status, detail, List.of()))
          .header("Retry-After", http.getResponse().getHeaderString("Retry-After"))
          .header("WWW-Authenticate", http.getResponse().getHeaderString("WWW-Authenticate"))
          .build();
    }
    if (Failures.databaseIsAway(failure)) {
      LOG.warnf("The database is away: %s", failure.getMessage());
      return respond(
          request,
          503,
          "The database is away. What was saved before is safe. Try again in a moment: reloading"
              + " this page sends the same form again, and saves it only once.",
          List.of());
    }
    LOG.errorf(failure, "%s %s failed", request.request().method(), request.normalizedPath());
    return respond(
        request,
        500,
        "Fleetlife met a fault of its own. The server's log has the details.",
        List.of());
  }

  /** The CSRF filter refuses with no body. */
  @ServerResponseFilter
  void explainStaleForm(ContainerResponseContext response, RoutingContext request) {
    if (response.getStatus() == 400 && !response.hasEntity() && !RequestGate.isApi(request)) {
      response.setEntity(
          Blocks.failure("The form has expired", "Go back, reload the page and send it again.")
              .render(),
          null,
          MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"));
    }
  }

  private static String explain(int status) {
    return switch (status) {
      case 404 -> "There is nothing at this address.";
      case 413 ->
          "What was typed or pasted into one field is larger than 16 MB, so nothing was done. Save"
              + " it as a file, and upload that.";
      default -> "This address does not take such a request.";
    };
  }

  private static Response respond(
      RoutingContext request, int status, String detail, List<Problem> problems) {
    if (RequestGate.isApi(request)) {
      return Response.status(status)
          .type(Failures.ProblemDetails.MEDIA_TYPE)
          .entity(Json.write(Failures.ProblemDetails.of(status, detail, problems)))
          .build();
    }
    return Page.html(
        status,
        request.request().getHeader("HX-Request") == null
            ? Blocks.failure(Failures.title(status), detail)
            : Blocks.notice(Tone.BAD, detail));
  }
}
