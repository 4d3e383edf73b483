package org.fleetlife.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieHandler;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.web.Params;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** A browser with no JavaScript: it keeps cookies, follows redirects and sends forms as shown. */
public final class Visitor {
  private final String base;
  private final HttpClient client;

  public Visitor(String base) {
    this(base, new CookieManager(), HttpClient.Redirect.NORMAL);
  }

  private Visitor(String base, CookieHandler cookies, HttpClient.Redirect redirects) {
    this.base = base;
    client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(cookies)
            .followRedirects(redirects)
            .build();
  }

  /** The same session, stopping at each redirect. */
  public Visitor withoutRedirects() {
    return new Visitor(base, client.cookieHandler().orElseThrow(), HttpClient.Redirect.NEVER);
  }

  /** The same session, at another address. */
  public Visitor at(String other) {
    return new Visitor(other, client.cookieHandler().orElseThrow(), client.followRedirects());
  }

  /** Signed in as the API client's user. */
  public static Visitor as(Api user) {
    Visitor visitor = new Visitor(user.base());
    visitor
        .submit(
            visitor.open("/sign-in"),
            "Sign in",
            Map.of("name", user.name(), "password", Api.PASSWORD))
        .expect(200);
    return visitor;
  }

  public Reply open(String path) {
    return Reply.send(client, HttpRequest.newBuilder(URI.create(base + path)));
  }

  /** Presses the button with this label, after typing these values over those of its form. */
  public Reply submit(Reply page, String button, Map<String, String> typed) {
    Element pressed =
        page.html().select("button").stream()
            .filter(each -> each.text().equals(button))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No button " + button + " in: " + page.words()));
    FormElement form = (FormElement) pressed.closest("form");
    Map<String, List<String>> values = new LinkedHashMap<>();
    form.formData().stream()
        .filter(each -> !each.key().equals("then"))
        .forEach(
            each -> values.computeIfAbsent(each.key(), key -> new ArrayList<>()).add(each.value()));
    Params sent = new Params(values);
    for (Map.Entry<String, String> entry : typed.entrySet()) {
      assertThat(form.getElementsByAttributeValue("name", entry.getKey()))
          .as("the field %s", entry.getKey())
          .isNotEmpty();
      sent = sent.with(entry.getKey(), entry.getValue());
    }
    String action =
        form.hasAttr("action") ? form.absUrl("action") : page.response().uri().toString();
    return post(
        action.substring(base.length()),
        pressed.hasAttr("name") ? sent.with(pressed.attr("name"), pressed.val()) : sent);
  }

  public Reply post(String path, Params form) {
    return Reply.send(
        client,
        HttpRequest.newBuilder(URI.create(base + path))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(
                HttpRequest.BodyPublishers.ofString(form.appendedTo("").replaceFirst("^\\?", ""))));
  }
}
