package org.fleetlife.home.digest;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.Executor;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A reader of the digest of a site with an overdue unit, and a real SMTP server on loopback. */
abstract class SubscribedReader {
  static final Executor NEW_THREAD = task -> new Thread(task).start();

  @Inject Digests digests;
  @Inject Subscriptions subscriptions;
  @Inject NewsDesk desk;
  @Inject Sql sql;

  final int port = PackagedApp.freePort();
  private final Map<String, String> variables =
      Map.of(
          "FLEETLIFE_SMTP_HOST",
          "127.0.0.1",
          "FLEETLIFE_SMTP_PORT",
          Integer.toString(port),
          "FLEETLIFE_SMTP_SECURITY",
          "none",
          "FLEETLIFE_SMTP_USER",
          "depot",
          "FLEETLIFE_SMTP_PASSWORD",
          "secret",
          "FLEETLIFE_MAIL_FROM",
          "fleetlife@example.org",
          "FLEETLIFE_PUBLIC_URL",
          "https://depot.example.org");
  final GreenMail smtp =
      new GreenMail(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));

  Api reader;
  PlannedFleet fleet;
  String site;
  String worn;

  @BeforeEach
  void subscribeToASiteWithAnOverdueUnit() {
    variables.forEach(System::setProperty);
    site = Api.unique("Депо");
    Api.admin().post("/sites", Map.of("name", site)).id();
    fleet = PlannedFleet.of(Api.as("engineer"), "hours");
    worn = fleet.unitAt(1500, site);
    PlannedFleet.approve(fleet.submit(1000, Map.of()));
    reader = Api.admin().newUser("manager");
    reader
        .put(
            "/account/digest",
            Map.of("enabled", true, "address", "reader@example.org", "site", site))
        .expect(200);
  }

  @AfterEach
  void turnMailOff() {
    variables.keySet().forEach(System::clearProperty);
    System.clearProperty("FLEETLIFE_SMTP_TIMEOUT");
    sql.update("delete from digest_subscription");
    smtp.stop();
  }

  void startServer() {
    smtp.start();
    smtp.setUser("depot@example.org", "depot", "secret");
  }

  String text(int index) throws IOException, MessagingException {
    MimeMessage message = smtp.getReceivedMessages()[index];
    assertThat(message.getContentType()).startsWith("text/plain");
    return (String) message.getContent();
  }

  static MailServer server() {
    return MailServer.configured().orElseThrow();
  }

  static Clock at(int daysAhead, int hour, int minute) {
    ZoneId zone = ZoneId.systemDefault();
    return Clock.fixed(
        Dates.today().plusDays(daysAhead).atTime(hour, minute).atZone(zone).toInstant(), zone);
  }
}
