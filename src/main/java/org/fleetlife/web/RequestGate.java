package org.fleetlife.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;

/** What happens to every request before it is routed: safe headers, and limits on its body. */
public class RequestGate {
  /** The same as {@code quarkus.http.limits.max-body-size}, whose own refusal has no message. */
  private static final long MOST_MEGABYTES = 256;

  private static final int BEFORE_THE_FRAMEWORK = 1000;
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
              + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "X-Frame-Options",
          "DENY",
          "Referrer-Policy",
          "same-origin");

  public static boolean isApi(RoutingContext request) {
    return request.normalizedPath().startsWith("/api/");
  }

  public static boolean isAsset(RoutingContext request) {
    String path = request.normalizedPath();
    return path.startsWith("/assets/") || path.startsWith("/webjars/");
  }

  void register(@Observes Filters filters) {
    filters.register(RequestGate::admit, BEFORE_THE_FRAMEWORK);
  }

  private static void admit(RoutingContext request) {
    HEADERS.forEach(request.response()::putHeader);
    if (!isAsset(request)) {
      // Anything less lets Back show a page to whoever comes after the user has signed out.
      request.response().putHeader("Cache-Control", "no-store");
    }
    MultiMap headers = request.request().headers();
    HttpMethod method = request.request().method();
    String length = requireNonNullElse(headers.get("Content-Length"), "0");
    if (length.matches("\\d{1,18}") && Long.parseLong(length) > MOST_MEGABYTES << 20) {
      refuse(request, 413, "A request may hold at most " + MOST_MEGABYTES + " MB. Split the file.");
    } else if (method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD)) {
      request.next();
    } else if (isApi(request)) {
      // The route decides how a body is read: curl, for one, calls any file a form.
      boolean file =
          request.normalizedPath().matches("/api/v1/((imports|tables)/[^/]+|.+/attachments)");
      headers.set(
          "Content-Type", file ? MediaType.APPLICATION_OCTET_STREAM : MediaType.APPLICATION_JSON);
      request.next();
    } else if (isForm(requireNonNullElse(headers.get("Content-Type"), ""))) {
      request.next();
    } else {
      // The CSRF filter checks forms alone, so nothing else may reach a page.
      refuse(request, 415, "Pages take forms only. Programs use /api/v1.");
    }
  }

  private static boolean isForm(String contentType) {
    return contentType.matches("(application/x-www-form-urlencoded|multipart/form-data)(;.*)?");
  }

  private static void refuse(RoutingContext request, int status, String detail) {
    boolean api = isApi(request);
    request
        .response()
        .setStatusCode(status)
        .putHeader("Connection", "close")
        .putHeader(
            "Content-Type", api ? Failures.ProblemDetails.MEDIA_TYPE : "text/html;charset=UTF-8")
        .end(
            api
                ? Json.write(Failures.ProblemDetails.of(status, detail, List.of()))
                : Blocks.failure(Failures.title(status), detail).render());
  }
}
