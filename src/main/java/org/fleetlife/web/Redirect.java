package org.fleetlife.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.Base64;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Where to go after a form has taken effect.
 *
 * @param notice a sentence for the top of that page; may be empty
 */
public record Redirect(String path, String notice) {
  private static final String COOKIE = "fleetlife_notice";
  private static final int LONGEST_NOTICE = 600;

  /**
   * A script that sends a form sets this header. It is then told where to go and goes there itself,
   * since following a redirect would use up the notice out of sight.
   */
  private static final String BY_SCRIPT = "Fleetlife-Script";

  /** In a notice, the warnings follow this character. */
  static final String THEN_WARNINGS = "\u001e";

  public static Redirect to(String path) {
    return new Redirect(path, "");
  }

  public Redirect saying(String sentence) {
    return new Redirect(path, sentence);
  }

  /** With what the user should check, which is shown in a box of its own. */
  public Redirect warning(List<String> warnings) {
    return warnings.isEmpty() ? this : cautioning("Please check: " + String.join(" ", warnings));
  }

  /** With anything that is not good news. What {@link #saying} says is shown in green. */
  @API(status = INTERNAL)
  public Redirect cautioning(String sentence) {
    return sentence.isEmpty() ? this : saying(notice + THEN_WARNINGS + sentence);
  }

  public Response response() {
    if (!notice.isEmpty()) {
      String value = Texts.shorten(notice, LONGEST_NOTICE);
      setCookie(
          Params.request(),
          Cookie.cookie(
                  COOKIE,
                  Base64.getUrlEncoder().withoutPadding().encodeToString(value.getBytes(UTF_8)))
              .setMaxAge(60));
    }
    boolean byScript = Params.request().request().getHeader(BY_SCRIPT) != null;
    return Response.status(byScript ? Response.Status.NO_CONTENT : Response.Status.SEE_OTHER)
        .header("Location", path)
        .build();
  }

  /** Sets a cookie that scripts cannot read, other sites cannot post, and HTTPS keeps to itself. */
  public static void setCookie(RoutingContext request, Cookie cookie) {
    request
        .response()
        .addCookie(
            cookie
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(request.request().isSSL()));
  }

  static String takeNotice(RoutingContext request) {
    Cookie cookie = request.request().getCookie(COOKIE);
    if (cookie == null) {
      return "";
    }
    String value = cookie.getValue();
    setCookie(request, Cookie.cookie(COOKIE, "").setMaxAge(0));
    try {
      return new String(Base64.getUrlDecoder().decode(value), UTF_8);
    } catch (IllegalArgumentException notOurs) {
      return "";
    }
  }
}
