package org.fleetlife.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFiles;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Download;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows the links of the packaged application, and looks at one page of each shape. */
class EveryPageIT {
  private static final int TABLET_WIDTH = 768;

  @BeforeAll
  static void saveAChainOfStudies() {
    Api admin = PackagedApp.shared().admin();
    long fit = new TestFleet(admin, "Demo generator", 0).fit(admin);
    long overhaul =
        admin
            .post(
                "/studies",
                Map.of(
                    "kind", "overhaul-interval", "from", fit, "input", Map.of("tolerance", 0.05)))
            .id();
    admin.post("/studies/" + overhaul + "/submit", "{}").expect(200);
    admin.newUser("manager").post("/studies/" + overhaul + "/approve", "{}").expect(200);
    admin.post("/studies/" + fit + "/submit", "{}").expect(200);
    JsonNode event = admin.get("/events").json().at("/items/0/id");
    admin
        .post(
            "/events/" + event + "/attachments?fileName=seal.jpg",
            TestFiles.photo("jpeg", 1600, 1200))
        .id();
  }

  @ParameterizedTest
  @ValueSource(strings = {"technician", "engineer", "manager", "auditor", "admin"})
  void noRoleIsOfferedALinkThatFails(String role) {
    assertThat(crawl(PackagedApp.shared().admin().newUser(role))).hasSizeGreaterThan(20);
  }

  @Test
  void noPageHasASeriousFaultOfAccessibilityOrOverflowsAPhone() {
    Chromium.require();
    Api admin = PackagedApp.shared().admin();
    SoftAssertions softly = new SoftAssertions();
    try (Chromium tab = Chromium.as(admin)) {
      Map<String, String> pages = new LinkedHashMap<>();
      crawl(admin)
          .forEach(
              path ->
                  pages.putIfAbsent(
                      shape(path).replaceAll("\\?(?!example).*|methods/.*|(?<=guide/).*", ""),
                      path));
      pages.values().forEach(path -> inspect(tab, path, softly));
    }
    try (Chromium tab = new Chromium(admin.base())) {
      List.of("/sign-in", "/nowhere").forEach(path -> inspect(tab, path, softly));
    }
    softly.assertAll();
  }

  private static void inspect(Chromium tab, String path, SoftAssertions softly) {
    tab.page().setViewportSize(1440, 900);
    tab.open(path)
        .page()
        .locator(".htmx-request")
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
    look(tab, path, "desktop", softly);
    tab.page().setViewportSize(TABLET_WIDTH, 1024);
    softly
        .assertThat((Integer) tab.page().evaluate("document.documentElement.scrollWidth"))
        .as("the width of %s", path)
        .isLessThanOrEqualTo(TABLET_WIDTH);
    tab.page().setViewportSize(Chromium.PHONE_WIDTH, 844);
    look(tab, path, "phone", softly);
  }

  private static void look(Chromium tab, String path, String device, SoftAssertions softly) {
    softly.assertThat(tab.faults()).as("%s on a %s", path, device).isEmpty();
    if (Boolean.getBoolean("screenshots")) {
      tab.screenshot(device + "/page-" + Download.safeName(shape(path)));
    }
  }

  /** The address of one page of each shape that the user can reach. Every link must answer. */
  private static List<String> crawl(Api user) {
    Visitor visitor = Visitor.as(user);
    List<String> pages = new ArrayList<>();
    Set<String> seen = new HashSet<>(Set.of("/"));
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      String path = waiting.remove();
      Reply reply = visitor.open(path).expect(200);
      if (reply.header("Content-Type").startsWith("text/html")) {
        pages.add(path);
        assertThat(path.startsWith("/help") ? "" : reply.words())
            .as(path)
            .doesNotContain("NaN", "Infinity", "Exception");
        for (Element link : reply.html().select("a[href]")) {
          String target = target(reply.response().uri(), link.attr("href"));
          if (target.startsWith("/") && seen.add(shape(target))) {
            waiting.add(target);
          }
        }
      }
    }
    return pages;
  }

  private static String target(URI page, String href) {
    String bare = href.replaceFirst("#.*", "");
    if (bare.startsWith("?")) {
      return page.getRawPath() + bare;
    }
    return bare.isEmpty() || bare.contains("://")
        ? bare
        : URI.create(page.getRawPath()).resolve(bare).toString();
  }

  /** An address without its ids and its parameters' values. */
  private static String shape(String path) {
    return path.replaceAll("/\\d+", "/0").replaceAll("=[^&]*", "");
  }
}
