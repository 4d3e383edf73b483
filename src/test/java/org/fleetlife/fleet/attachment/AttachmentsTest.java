package org.fleetlife.fleet.attachment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Tampering;
import org.fleetlife.testing.TestFiles;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Params;
import org.fleetlife.web.Secrets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AttachmentsTest {
  @Inject Sql sql;

  private Api api;
  private TestFleet fleet;
  private String serial;
  private String event;

  @BeforeEach
  void logAFailure() {
    api = Api.as("engineer");
    fleet = TestFleet.of(api, "hours");
    serial = fleet.unit();
    event = "/events/" + fleet.log(serial, "2024-01-01", "failure", 100).id();
  }

  @Test
  void theLargestFileComesBackAsItWasSentAndOneByteMoreIsRefused() {
    byte[] file = TestFiles.pdf(20 << 20);

    JsonNode attached = attach(event, "report.pdf", file).expect(201).json();

    assertThat(attached.get("sha256").asText()).isEqualTo(Secrets.sha256(file));
    assertThat(
            Arrays.equals(
                Api.as("auditor").get("/attachments/" + attached.get("id")).expect(200).bytes(),
                file))
        .isTrue();
    assertThat(
            Api.as("auditor")
                .get("/audit?subjectType=attachment&subjectId=" + attached.get("id"))
                .text())
        .contains(Secrets.sha256(file), api.name());
    assertThat(attach(event, "large.pdf", Arrays.copyOf(file, file.length + 1)).expect(413).text())
        .contains("at most 20 MB");
  }

  @Test
  void runInsAndInspectionsTakeThemTooAndAFileSentTwiceIsAttachedOnce() {
    String site = Api.unique("Store");
    api.post("/sites", Map.of("name", site)).id();
    long lot =
        api.post(
                "/storage/lots",
                Map.of("serial", fleet.unit(), "site", site, "placed", "2024-01-01"))
            .id();
    byte[] photo = TestFiles.photo("png", 40, 30);
    Visitor reader = Visitor.as(Api.as("manager"));
    for (String record :
        List.of(
            event,
            "/run-ins/"
                + api.post(
                        "/run-ins",
                        Map.of("serial", serial, "repairKind", "Trial", "start", "2024-02-01"))
                    .id(),
            "/storage/inspections/"
                + api.post(
                        "/storage/lots/" + lot + "/inspections",
                        Map.of("date", "2024-06-01", "outcome", "sound"))
                    .id())) {
      long id = attach(record, "<b>seal.png", photo).id();

      assertThat(attach(record, "again.png", photo).id()).isEqualTo(id);
      assertThat(api.get(record + "/attachments").json().get("items")).hasSize(1);
      assertThat(reader.open(record).html().select(".gallery a").text()).contains("<b>seal.png");
      Reply page = reader.open("/attachments/" + id).expect(200);
      assertThat(page.words()).contains("Matches the trail", Secrets.sha256(photo));
      assertThat(page.html().select("main a").eachAttr("href")).contains(record);
      assertThat(reader.open("/attachments/" + id + "/file").bytes()).isEqualTo(photo);
    }
    attach("/events/999999999", "none.png", photo).expect(404);
  }

  @Test
  void theContentDecidesTheTypeAndNothingIsServedAsAPage() {
    for (String page :
        List.of("<html><p>Text</p></html>", "<svg xmlns='http://www.w3.org/2000/svg'/>")) {
      assertThat(attach(event, "photo.jpg", page.getBytes(UTF_8)).errors().get(0))
          .contains("not a JPEG or PNG photo");
    }
    assertThat(attach(event, "empty.pdf", new byte[0]).errors().get(0))
        .contains("The file is empty");
    assertThat(
            attach(event, "cut.png", Arrays.copyOf(TestFiles.photo("png", 400, 300), 60))
                .errors()
                .get(0))
        .contains("damaged");

    Reply served =
        api.get(
            "/attachments/"
                + attach(event, "../a\"\r\nЗнос.html", TestFiles.photo("jpeg", 40, 30)).id());

    assertThat(served.header("Content-Type")).isEqualTo("image/jpeg");
    assertThat(served.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(served.header("Content-Disposition"))
        .startsWith("attachment; filename=\"a-____.html.jpg\"");
  }

  @Test
  void anImageIsRefusedByTheSizeInItsHeader() {
    byte[] png = TestFiles.photo("png", 10, 10);
    for (int[] size : new int[][] {{9000, 9000}, {1_000_000, 1}}) {
      ByteBuffer.wrap(png).putInt(16, size[0]).putInt(20, size[1]);
      assertThat(attach(event, "huge.png", png).errors().get(0)).contains("too large to decode");
    }
  }

  @Test
  void thePreviewOfAPhotoTakenSidewaysIsSmallAndUpright() throws IOException {
    byte[] jpeg = TestFiles.photo("jpeg", 2000, 1000);
    // An Exif segment whose one tag says to turn the image a quarter clockwise, as cameras write
    // it.
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "ffe10022457869660000"
                    + "4d4d002a00000008"
                    + "0001"
                    + "011200030000000100060000"
                    + "00000000");
    int afterJfif = 20;
    byte[] sideways =
        ByteBuffer.allocate(2 + exif.length + jpeg.length - afterJfif)
            .put(jpeg, 0, 2)
            .put(exif)
            .put(jpeg, afterJfif, jpeg.length - afterJfif)
            .array();

    long id = attach(event, "image.jpg", sideways).id();

    BufferedImage preview =
        ImageIO.read(
            new ByteArrayInputStream(
                Visitor.as(api).open("/attachments/" + id + "/preview").expect(200).bytes()));
    assertThat(List.of(preview.getWidth(), preview.getHeight())).containsExactly(240, 480);
    assertThat(new Color(preview.getRGB(120, 40)).getRed()).isGreaterThan(200);
  }

  @Test
  void aPhotoWithItsExifBeforeItsJfifIsUprightAndOneThatIsCutOffIsRefused() throws IOException {
    byte[] android = Files.readAllBytes(Path.of("src/test/resources/faults/exif-then-jfif.jpg"));
    BufferedImage stored = ImageIO.read(new ByteArrayInputStream(android));
    long id = attach(event, "android.jpg", android).id();
    BufferedImage preview =
        ImageIO.read(
            new ByteArrayInputStream(
                Visitor.as(api).open("/attachments/" + id + "/preview").expect(200).bytes()));

    assertThat(stored.getWidth()).isGreaterThan(stored.getHeight());
    assertThat(preview.getHeight()).isGreaterThan(preview.getWidth());

    byte[] png = TestFiles.photo("png", 400, 300);
    byte[] jpeg = TestFiles.photo("jpeg", 2000, 1000);
    for (byte[] cut :
        List.of(
            Files.readAllBytes(Path.of("src/test/resources/faults/cut-off.jpg")),
            Arrays.copyOf(jpeg, jpeg.length - 200),
            Arrays.copyOf(png, png.length / 2))) {
      assertThat(attach(event, "cut", cut).errors().get(0)).contains("damaged");
    }
    // Some phones append a film or a note after the image's end.
    attach(event, "motion.jpg", Arrays.copyOf(jpeg, jpeg.length + 5000)).expect(201);
  }

  @Test
  void aVoidedAttachmentStaysAndTheDatabaseRefusesToEraseIt() {
    byte[] file = TestFiles.pdf(100);
    long id = attach(event, "wrong.pdf", file).id();
    assertThat(api.post("/attachments/" + id + "/void", "").errors())
        .containsExactly("reason: A value is required.");
    Visitor visitor = Visitor.as(api);

    visitor
        .submit(
            visitor.open("/attachments/" + id + "/void"),
            "Void the attachment",
            Map.of("reason", "Another unit's"))
        .expect(200);

    assertThat(api.get(event + "/attachments").json().get("items")).isEmpty();
    assertThat(
            api.get(event + "/attachments?voided=true").json().at("/items/0/voidReason").asText())
        .isEqualTo("Another unit's");
    assertThat(api.get("/attachments/" + id).bytes()).isEqualTo(file);
    for (String statement :
        List.of(
            "delete from attachment where id = ?",
            "delete from attachment_part where attachment_id = ?")) {
      assertThatThrownBy(() -> sql.update(statement, id)).hasStackTraceContaining("is refused");
    }
    api.post(event + "/void", Map.of("reason", "Entered twice")).expect(200);
    assertThat(attach(event, "late.pdf", file).errors().get(0)).contains("has been voided");
  }

  @Test
  void bytesChangedBehindTheApplicationsBackAreNoticed() {
    long id = attach(event, "report.pdf", TestFiles.pdf(100)).id();
    Tampering tampering = new Tampering(sql);
    Runnable isNoticed =
        () -> {
          assertThat(api.get("/attachments/" + id + "/details").json().get("intact").asBoolean())
              .isFalse();
          assertThat(api.get("/attachments/" + id).expect(409).text())
              .contains("no longer matches");
        };

    tampering.whileChanged(
        "attachment_part",
        "content = 'other'",
        "attachment_id = " + id,
        () -> {
          isNoticed.run();
          // The row's own hash is no witness, as it can be changed along with the bytes.
          sql.update("update attachment set sha256 = ? where id = ?", Secrets.sha256("other"), id);
          isNoticed.run();
          sql.update(
              "update attachment set sha256 = ? where id = ?",
              Secrets.sha256(TestFiles.pdf(100)),
              id);
        });

    assertThat(api.get("/attachments/" + id + "/details").json().get("intact").asBoolean())
        .isTrue();
  }

  @Test
  void theDemoTakesItsAttachmentsWithIt() {
    long id = attach(event, "photo.png", TestFiles.photo("png", 40, 30)).id();
    sql.update("update equipment_type set demo = true where id = ?", fleet.typeId());

    api.delete("/demo");

    api.get("/attachments/" + id).expect(404);
  }

  private Reply attach(String record, String name, byte[] file) {
    return api.post(Params.NONE.with("fileName", name).appendedTo(record + "/attachments"), file);
  }
}
