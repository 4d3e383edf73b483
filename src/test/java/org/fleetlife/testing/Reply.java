package org.fleetlife.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** An answer of the server. */
public record Reply(HttpResponse<byte[]> response) {
  static Reply send(HttpClient client, HttpRequest.Builder request) {
    try {
      return new Reply(
          client.send(
              request.timeout(Duration.ofMinutes(3)).build(),
              HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  public int status() {
    return response.statusCode();
  }

  public Reply expect(int status) {
    assertThat(status())
        .as("%s: %s", response.request(), Texts.shorten(text(), 3000))
        .isEqualTo(status);
    return this;
  }

  public String header(String name) {
    return response.headers().firstValue(name).orElse("");
  }

  public byte[] bytes() {
    return response.body();
  }

  public String text() {
    return new String(bytes(), UTF_8);
  }

  public JsonNode json() {
    return Json.parse(text());
  }

  /** The id of what was just created. */
  public long id() {
    return expect(201).json().get("id").asLong();
  }

  /** The faults of a 422, each as "field: message". */
  public List<String> errors() {
    return expect(422)
        .json()
        .get("errors")
        .valueStream()
        .map(error -> error.get("field").asText() + ": " + error.get("message").asText())
        .toList();
  }

  public Document html() {
    return Jsoup.parse(text(), response.uri().toString());
  }

  /** What a page says, without its navigation. */
  public String words() {
    return html().select("main").text();
  }
}
