package org.fleetlife.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * A tab of the machine's own Chromium. Closing it fails the test if a script or the policy
 * complained.
 */
public final class Chromium implements AutoCloseable {
  public static final int PHONE_WIDTH = 390;

  /** AxeBuilder would describe and carry over every element that passes, which is far slower. */
  private static final String SERIOUS_FAULTS =
      """
      async () => (await axe.run(document, {resultTypes: ['violations']})).violations
        .filter(rule => ['serious', 'critical'].includes(rule.impact))
        .map(rule => rule.id + ': ' + rule.nodes[0].html)
      """;

  private static Browser browser;

  private final Page page;
  private final List<String> complaints = new ArrayList<>();

  public Chromium(String base) {
    this(new Browser.NewContextOptions().setBaseURL(base).setViewportSize(1440, 900));
  }

  private Chromium(Browser.NewContextOptions options) {
    page = browser().newContext(options).newPage();
    page.setDefaultTimeout(45_000);
    page.onPageError(complaints::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            complaints.add(message.text());
          }
        });
  }

  /** A phone's tab, which is touched and not clicked. */
  public static Chromium phone(String base, boolean withScripts) {
    return new Chromium(
        new Browser.NewContextOptions()
            .setBaseURL(base)
            .setViewportSize(PHONE_WIDTH, 844)
            .setHasTouch(true)
            .setJavaScriptEnabled(withScripts));
  }

  /** A tab signed in as the API client's user. */
  public static Chromium as(Api user) {
    return new Chromium(user.base())
        .open("/sign-in")
        .fill("name", user.name())
        .fill("password", Api.PASSWORD)
        .click("Sign in");
  }

  /** Skips the test, with a plain message, where there is no Chromium. In CI it fails instead. */
  public static Path require() {
    Optional<Path> found =
        Stream.concat(
                Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of),
                Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                    .flatMap(
                        folder ->
                            Stream.of("chromium", "chromium-browser", "google-chrome")
                                .map(name -> Path.of(folder, name))))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      assertThat(System.getenv("CI"))
          .as("CI never skips a browser test, and Chromium is not on the PATH")
          .isNull();
      String message =
          "SKIPPED a browser test: Chromium is not on the PATH. Install it, or set CHROMIUM.";
      System.out.println(message);
      Assumptions.abort(message);
    }
    return found.get();
  }

  public Page page() {
    return page;
  }

  public Chromium open(String path) {
    page.navigate(path);
    return this;
  }

  /**
   * Clicks the first link or button whose name holds these words; one in the content comes first.
   */
  public Chromium click(String words) {
    Locator any =
        page.getByRole(AriaRole.LINK)
            .or(page.getByRole(AriaRole.BUTTON))
            .filter(new Locator.FilterOptions().setHasText(words));
    any.first().waitFor();
    Locator inContent = any.and(page.locator("main *"));
    (inContent.count() > 0 ? inContent : any).first().click();
    return settled();
  }

  /** Waits for a form that the page's script is sending, and for the page that follows. */
  public Chromium settled() {
    page.locator("form[data-sending]")
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
    page.waitForLoadState();
    return this;
  }

  /** The serious and critical faults that axe finds, and a page that is wider than its window. */
  public List<String> faults() {
    if (!(Boolean) page.evaluate("'axe' in window")) {
      page.evaluate(AxeBuilder.getAxeScript() + "; null");
    }
    List<String> faults = new ArrayList<>();
    ((List<?>) page.evaluate(SERIOUS_FAULTS)).forEach(fault -> faults.add(fault.toString()));
    int width = (Integer) page.evaluate("document.documentElement.scrollWidth");
    if (width > page.viewportSize().width) {
      faults.add("it scrolls sideways, to " + width + " px");
    }
    return faults;
  }

  /** Types into the field with this name. */
  public Chromium fill(String name, String text) {
    field(name).fill(text);
    return this;
  }

  /** Picks an option of the select with this name, by value or label. */
  public Chromium choose(String name, String option) {
    field(name).selectOption(option);
    return this;
  }

  public Locator field(String name) {
    return page.locator("main [name='" + name + "']").first();
  }

  /** Waits until the content shows these words. */
  public Chromium sees(String words) {
    try {
      page.locator("main", new Page.LocatorOptions().setHasText(words)).waitFor();
    } catch (TimeoutError e) {
      throw new AssertionError("No “" + words + "” in: " + words(), e);
    }
    assertThat(words()).doesNotContain("NaN", "Infinity", "Exception");
    return this;
  }

  public String words() {
    return page.locator("main").innerText();
  }

  /** Writes {@code target/screenshots/NAME.png}. */
  public Chromium screenshot(String name) {
    page.screenshot(
        new Page.ScreenshotOptions()
            .setFullPage(true)
            .setPath(Path.of("target", "screenshots", name + ".png")));
    return this;
  }

  @Override
  public void close() {
    page.context().close();
    assertThat(complaints).isEmpty();
  }

  private static synchronized Browser browser() {
    Path executable = require();
    if (browser == null) {
      browser =
          Playwright.create(
                  new Playwright.CreateOptions()
                      .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(executable)
                      .setArgs(
                          List.of(
                              "--disable-background-networking",
                              "--disable-component-update",
                              "--disable-sync",
                              "--disable-quic",
                              "--no-first-run")));
    }
    return browser;
  }
}
