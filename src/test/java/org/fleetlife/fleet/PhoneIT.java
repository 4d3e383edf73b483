package org.fleetlife.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A technician's day in Chromium, on a touch screen 390 pixels wide. */
class PhoneIT {
  private static final FilePayload PHOTO =
      new FilePayload("seal.jpg", "image/jpeg", TestFiles.photo("jpeg", 4000, 3000));

  private Api admin;
  private Api technician;
  private PlannedFleet fleet;
  private String serial;

  @BeforeEach
  void enterAUnitWhoseSealIsUsuallyReplaced() {
    Chromium.require();
    admin = PackagedApp.shared().admin();
    technician = admin.newUser("technician");
    fleet = PlannedFleet.of(admin, "hours", "Bearing", "Seal", "Drive belt");
    serial = fleet.unit(1000, "");
    fleet.log(
        serial,
        30,
        "failure",
        1400,
        "component",
        "Seal",
        "restoration",
        "renewed",
        "failureMode",
        "Leak");
    fleet.log(
        serial,
        20,
        "failure",
        1450,
        "component",
        "Bearing",
        "restoration",
        "minimal",
        "failureMode",
        "Noise");
  }

  @Test
  void aLabelLeadsToAFailureWithAPhotoInSixTapsAndToADueJob() throws Exception {
    admin
        .newUser("manager")
        .post("/studies/" + fleet.submit(1000, Map.of()) + "/approve", "{}")
        .expect(200);
    String address = printedAddress();
    try (Chromium phone = Chromium.phone(admin.base(), true)) {
      Page page = phone.page();
      signIn(phone, address).sees("Unit " + serial);
      inspect(phone, "scan");

      // Tap 1. The meter's box then has the cursor, so typing needs none.
      page.locator("main a:text('Log a failure')").tap();
      page.locator("[name=meter]:focus").waitFor();
      page.keyboard().type("1500");
      // Taps 2 to 5.
      page.locator(".choices button:text('Seal')").tap();
      page.locator(".choices button:text('Leak')").tap();
      page.waitForFileChooser(() -> phone.field("attachment").tap()).setFiles(PHOTO);
      inspect(phone, "failure");
      assertThat(page.getByLabel("Replaced").isChecked()).isTrue();
      page.locator("button:text-is('Save')").tap();

      phone.settled().sees("Replaced: Seal. Attached: 1 file.");
      inspect(phone, "unit");
      JsonNode failure = latestEvent();
      assertThat(List.of(failure.get("meter").asInt(), failure.get("failureMode").asText()))
          .containsExactly(1500, "Leak");
      assertThat(attached(failure)).isEqualTo(PHOTO.buffer);
      inspect(phone.open("/events/" + failure.get("id")), "event");

      assertThat(page.locator(".side").boundingBox().height).isLessThan(70);
      page.locator(".unfold").tap();
      inspect(phone, "menu");
      page.locator("#menu a:text('Due list')").tap();
      // The list opens on its work, and its search unfolds at a tap.
      phone.sees("Search and more");
      assertThat(page.locator(".due tbody").first().boundingBox().y).isLessThan(230);
      page.getByText("Search and more").tap();
      inspect(phone.sees("Coming within"), "due-search");
      phone.choose("type", fleet.type());
      page.waitForURL(url -> url.contains("type="));
      inspect(phone.sees("Overdue (1)"), "due");
      assertThat(page.locator(".due .log a").boundingBox())
          .matches(box -> box.x + box.width <= Chromium.PHONE_WIDTH);
      inspect(phone.click("Log work").fill("meter", "1503"), "work");
      phone
          .click("Save")
          .sees("Saved: Overhaul")
          .open("/due?type=" + fleet.type())
          .sees("Overdue (0)");

      // A job's schedule decides, though this part is usually replaced.
      admin
          .post(
              "/schedules",
              Map.of(
                  "type",
                  fleet.type(),
                  "name",
                  "Grease",
                  "component",
                  "Bearing",
                  "everyUsage",
                  100))
          .id();
      fleet.log(serial, 5, "maintenance", 1480, "component", "Bearing", "restoration", "renewed");
      phone.open("/events/new?kind=maintenance&serial=" + serial).click("Bearing");
      page.locator("[name=restoration][value=renewed]:checked").waitFor();
      inspect(phone.fill("job", "Grease"), "job");
      phone.click("Save").sees("Saved: Maintenance");
      assertThat(latestEvent().get("restoration").asText()).isEqualTo("minimal");
    }
  }

  @Test
  void aDroppedConnectionLosesNothingAndMakesOneRecord() {
    try (Chromium phone = Chromium.phone(admin.base(), true)) {
      Page page = phone.page();
      signIn(phone, "/events/new?serial=" + serial).fill("meter", "much").click("Bearing");

      // The form does not get out, and then the page itself is lost.
      page.context().setOffline(true);
      inspect(phone.click("Save").sees("The connection dropped"), "dropped");
      page.context().setOffline(false);
      page.reload();
      inspect(phone.sees("what you typed here earlier"), "draft");
      assertThat(phone.field("component").inputValue()).isEqualTo("Bearing");

      // A refusal keeps the photo.
      FilePayload photo =
          new FilePayload("bearing.png", "image/png", TestFiles.photo("png", 400, 300));
      phone.field("attachment").setInputFiles(photo);
      phone.click("Save").sees("“much” is not a number").fill("meter", "1500");

      // The form arrives, and the answer does not.
      page.evaluate(
          "const real = fetch; fetch = (to, how) => how?.method ? real(to, how).then(() => { fetch"
              + " = real; throw new TypeError(); }) : real(to, how); 0");
      phone.click("Save").sees("The connection dropped").click("Save").sees("This was saved once");

      assertThat(admin.get("/events?serial=" + serial).json().get("items")).hasSize(3);
      assertThat(attached(latestEvent())).isEqualTo(photo.buffer);
      assertThat(phone.open("/events/new?serial=" + serial).field("meter").inputValue()).isEmpty();

      // A session that ends under a sheet of readings loses nothing either.
      phone.open("/readings?type=" + fleet.type());
      page.getByLabel(serial).fill("1501");
      inspect(phone, "readings");
      page.context()
          .clearCookies(new BrowserContext.ClearCookiesOptions().setName("fleetlife_session"));
      phone.click("Save the readings").sees("What you typed is kept");
      phone
          .fill("name", technician.name())
          .fill("password", Api.PASSWORD)
          .click("Sign in")
          .click("Send it")
          .sees("Saved: 1 reading.");
    }
  }

  @Test
  void theMenuTheFailureFormAndAttachingNeedNoScript() {
    try (Chromium phone = Chromium.phone(admin.base(), false)) {
      signIn(phone, "/").page().locator(".unfold").tap();
      phone.page().locator("#menu a:text('Events')").tap();
      phone
          .sees("Part, mode")
          .click("Log an event")
          .fill("serial", serial)
          .fill("component", "Seal");
      phone
          .field("attachment")
          .setInputFiles(new FilePayload("empty.jpg", "image/jpeg", new byte[0]));
      phone.click("Save").sees("“empty.jpg” cannot be attached. The file is empty.");
      phone.click("Save").sees("Replaced: Seal.");

      phone
          .open("/events/" + latestEvent().get("id"))
          .click("Attach a photo or PDF")
          .click("Attach")
          .sees("Take a photo or choose a file.");
      phone
          .field("attachment")
          .setInputFiles(
              new FilePayload[] {
                new FilePayload("a.png", "image/png", TestFiles.photo("png", 40, 30)),
                new FilePayload("b.pdf", "application/pdf", TestFiles.pdf(100))
              });
      phone.click("Attach").sees("Attached: 2 files.").sees("b.pdf");
    }
  }

  /** Prints the unit's label, and reads the code from the paper. */
  private String printedAddress() throws IOException, ReaderException {
    try (Chromium desk = Chromium.as(admin)) {
      desk.open("/labels?size=42");
      try (PDDocument twoSheets = Loader.loadPDF(print(desk))) {
        assertThat(twoSheets.getNumberOfPages()).isEqualTo(2);
      }
      desk.open("/units?type=" + fleet.type()).click("Print labels").sees(serial);
      try (PDDocument printed = Loader.loadPDF(print(desk))) {
        BufferedImage paper =
            new PDFRenderer(printed).renderImageWithDPI(0, 200).getSubimage(0, 0, 700, 700);
        int[] pixels = paper.getRGB(0, 0, 700, 700, null, 0, 700);
        return new QRCodeReader()
            .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(700, 700, pixels))))
            .getText();
      }
    }
  }

  private static byte[] print(Chromium tab) {
    return tab.page().pdf(new Page.PdfOptions().setPreferCSSPageSize(true));
  }

  private Chromium signIn(Chromium phone, String address) {
    return phone
        .open(address)
        .fill("name", technician.name())
        .fill("password", Api.PASSWORD)
        .click("Sign in");
  }

  private static void inspect(Chromium phone, String name) {
    assertThat(phone.screenshot("floor/" + name).faults()).as(name).isEmpty();
  }

  private JsonNode latestEvent() {
    return admin.get("/events?serial=" + serial).json().at("/items/0");
  }

  private byte[] attached(JsonNode event) {
    JsonNode attachments =
        admin.get("/events/" + event.get("id") + "/attachments").json().get("items");
    assertThat(attachments).hasSize(1);
    return admin.get("/attachments/" + attachments.at("/0/id")).bytes();
  }
}
