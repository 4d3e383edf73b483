package org.fleetlife.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;

/** A file for the browser to save. */
public final class Download {
  public static final String CSV = "text/csv;charset=UTF-8";

  public static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private Download() {}

  /** The name may be anyone's text: all but letters, digits, dots and dashes become dashes. */
  public static Response of(String name, String mediaType, Object content) {
    String safe = safeName(name);
    return Response.ok(content, mediaType)
        .header(
            "Content-Disposition",
            "attachment; filename=\"%s\"; filename*=UTF-8''%s"
                .formatted(safe.replaceAll("[^ -~]", "_"), URLEncoder.encode(safe, UTF_8)))
        .build();
  }

  public static String safeName(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}._]+", "-")
        .replaceAll("\\.{2,}", ".")
        .replaceAll("^[-.]+", "");
  }
}
