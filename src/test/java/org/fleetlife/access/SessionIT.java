package org.fleetlife.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.Test;

/** What only a real browser shows: its history, and what it sends again. */
class SessionIT {
  @Test
  void backAfterSigningOutShowsNothing() {
    Chromium.require();
    try (Chromium tab = Chromium.as(PackagedApp.shared().admin())) {
      tab.open("/users").sees("Add a user").click("Sign out").sees("You are signed out");

      tab.page().goBack();

      assertThat(tab.sees("Sign in").words()).doesNotContain("Add a user");
    }
  }

  @Test
  void aStudyFormOutlivesItsSession() {
    Chromium.require();
    Api user = PackagedApp.shared().admin().newUser("engineer");
    try (Chromium tab = Chromium.as(user)) {
      tab.open("/studies/new/overhaul-interval?example=0").fill("overhaulCost", "12345");
      endSession(tab);

      tab.click("Show the result").sees("Your session has ended").screenshot("session/preview");
      assertThat(tab.field("overhaulCost").inputValue()).isEqualTo("12345");
      tab.click("Save the study").sees("What you typed is kept").screenshot("session/sign-in");
      tab.fill("name", user.name()).fill("password", Api.PASSWORD).click("Sign in");
      tab.sees("Send what you typed").screenshot("session/send").click("Send it").sees("12,345");
      assertThat(tab.page().url()).containsPattern("/studies/\\d+");
    }
  }

  @Test
  void anUploadOutlivesItsSession() {
    Chromium.require();
    Api user = PackagedApp.shared().admin().newUser("engineer");
    try (Chromium tab = Chromium.as(user)) {
      tab.open("/imports/new?table=sites")
          .field("file")
          .setInputFiles(
              new FilePayload(
                  "kept.csv",
                  "text/csv",
                  ("name\nKept yard\n" + "\n".repeat(3 << 20)).getBytes(UTF_8)));
      endSession(tab);

      tab.page().locator("main form button").first().click();
      tab.sees("nothing is lost").screenshot("session/upload");
      Page other = tab.page().waitForPopup(() -> tab.click("Sign in from a new tab"));
      other.fill("[name=name]", user.name());
      other.fill("[name=password]", Api.PASSWORD);
      other.click("main button");
      other.locator(".who").waitFor();
      tab.page().reload();

      tab.sees("kept.csv");
    }
  }

  private static void endSession(Chromium tab) {
    tab.page()
        .context()
        .clearCookies(new BrowserContext.ClearCookiesOptions().setName(Authentication.COOKIE));
  }
}
