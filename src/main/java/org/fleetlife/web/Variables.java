package org.fleetlife.web;

import java.util.Optional;
import org.fleetlife.model.Require;

/**
 * Start-up variables that the running application reads. A system property of the same name comes
 * first.
 */
public final class Variables {
  private static final String PUBLIC_URL = "FLEETLIFE_PUBLIC_URL";

  private Variables() {}

  public static Optional<String> get(String name) {
    return Optional.ofNullable(System.getProperty(name, System.getenv(name)))
        .filter(value -> !value.isBlank());
  }

  /** The address by which people reach the application, with no slash at its end. */
  public static Optional<String> publicUrl() {
    return get(PUBLIC_URL)
        .map(
            given -> {
              String url = given.strip().replaceFirst("/$", "");
              Require.that(
                  url.matches("https?://[\\w.:\\[\\]-]+"),
                  "",
                  PUBLIC_URL
                      + " must be an address with no path, such as https://fleetlife.example.org.");
              return url;
            });
  }

  /** The {@link #publicUrl}, or else the address that the current request came to. */
  public static String ownUrl() {
    return publicUrl()
        .orElseGet(
            () -> Params.request().request().absoluteURI().replaceFirst("(//[^/]*).*", "$1"));
  }
}
