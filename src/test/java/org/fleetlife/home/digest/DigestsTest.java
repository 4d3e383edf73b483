package org.fleetlife.home.digest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.FleetReviews;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a real SMTP server on loopback. */
@QuarkusTest
class DigestsTest {
  private static final Executor NEW_THREAD = task -> new Thread(task).start();

  @Inject Digests digests;
  @Inject Subscriptions subscriptions;
  @Inject NewsDesk desk;
  @Inject Sql sql;

  private final int port = PackagedApp.freePort();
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
  private final GreenMail smtp =
      new GreenMail(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));

  private Api reader;
  private PlannedFleet fleet;
  private String site;
  private String worn;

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

  @Test
  void twoCopiesSendOneDigestAndTheNextTellsOnlyWhatIsNew() throws Exception {
    startServer();
    String elsewhere = fleet.unitAt(1600, "");
    long waiting = fleet.submit(900, Map.of());
    long doubted = planThatDoesNotHold();
    digests.sendOwed(server(), at(0, 5, 59));
    assertThat(smtp.getReceivedMessages()).isEmpty();

    Stream.of(digests, new Digests(subscriptions, desk), new Digests(subscriptions, desk))
        .map(
            copy ->
                CompletableFuture.runAsync(() -> copy.sendOwed(server(), at(0, 6, 0)), NEW_THREAD))
        .toList()
        .forEach(CompletableFuture::join);
    digests.sendOwed(server(), at(0, 18, 0));

    assertThat(smtp.getReceivedMessages()).hasSize(1);
    assertThat(smtp.getReceivedMessages()[0].getSubject())
        .contains("1 job newly due", "to review", "to look at again");
    assertThat(text(0))
        .contains(
            "Overdue: Overhaul, " + worn + " (",
            site,
            "https://depot.example.org/studies/" + waiting,
            "Plans that no longer hold",
            "https://depot.example.org/studies/" + doubted)
        .doesNotContain(elsewhere + " (");

    digests.sendOwed(server(), at(1, 6, 0));
    assertThat(smtp.getReceivedMessages()).as("after a day with nothing new").hasSize(1);

    String next = fleet.unitAt(1000, site);
    digests.sendOwed(server(), at(2, 6, 0));
    assertThat(text(1))
        .contains("Due: Overhaul, " + next + " (", ": 2 jobs.")
        .doesNotContain(worn + " (");
  }

  @Test
  void aFindingIsToldOnceThoughTheNextReviewFindsItAgain() throws Exception {
    startServer();
    digests.sendOwed(server(), at(0, 6, 0));
    String type = Api.unique("Kiosk");
    FleetReviews.importWithBadUnit(Api.admin(), type);

    FleetReviews.run(reader, type);
    digests.sendOwed(server(), at(1, 6, 0));
    FleetReviews.run(reader, type);
    digests.sendOwed(server(), at(2, 6, 0));

    assertThat(smtp.getReceivedMessages()).hasSize(2);
    assertThat(smtp.getReceivedMessages()[1].getSubject()).contains("1 new finding");
    assertThat(text(1)).contains("A bad unit: " + type, type + "-0 had 24 stops");
  }

  @Test
  void neitherAWithdrawnPlanNorAShiftedEstimateIsNews() throws Exception {
    startServer();
    long withdrawn = planThatDoesNotHold();
    Api.as("manager")
        .post("/due/plans/" + withdrawn + "/withdraw", Map.of("reason", "Sold"))
        .expect(200);
    String estimated = fleet.unit(400, site);
    fleet.log(estimated, 300, "reading", 1000);
    fleet.log(estimated, 200, "overhaul", null);
    digests.sendOwed(server(), at(0, 6, 0));
    assertThat(text(0)).contains("overdue: Overhaul, " + estimated + " (");

    // Still overdue, at another meter; then only due.
    fleet.log(estimated, 100, "reading", 2900);
    digests.sendOwed(server(), at(1, 6, 0));
    fleet.log(estimated, 1, "reading", 3000);
    digests.sendOwed(server(), at(2, 6, 0));
    fleet.log(estimated, 0, "reading", 3020);
    fleet.log(worn, 0, "reading", 1510);
    digests.sendOwed(server(), at(3, 6, 0));
    assertThat(smtp.getReceivedMessages()).hasSize(1);
    assertThat(desk.gather().plans())
        .noneMatch(plan -> plan.path().equals("/studies/" + withdrawn));
  }

  @Test
  void aServerThatHangsAndThenIsDownHoldsUpNothingAndLosesNothing() throws Exception {
    CompletableFuture<Void> attempt;
    String later;
    try (ServerSocket silent = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      silent.setSoTimeout(60_000);
      attempt =
          CompletableFuture.runAsync(() -> digests.sendOwed(server(), at(0, 6, 0)), NEW_THREAD);
      try (Socket unanswered = silent.accept()) {
        later = fleet.unitAt(1700, site);
        reader.put("/account/digest", Map.of("address", "other@example.org")).expect(200);
        assertThat(unanswered.isConnected() && !attempt.isDone()).isTrue();
      }
    }
    attempt.join();
    digests.sendOwed(server(), at(1, 6, 0));
    assertThat(Visitor.as(reader).open("/account/digest").words())
        .contains("still to be sent", "127.0.0.1, " + port);

    startServer();
    digests.sendOwed(server(), at(1, 6, 5));

    assertThat(smtp.getReceivedMessages()).hasSize(1);
    assertThat(text(0)).contains(worn + " (", later + " (");
    assertThat(reader.get("/account/digest").json().get("failure").isNull()).isTrue();
  }

  @Test
  void aServerThatIsSlowToAcceptGetsTheDigestOnce() throws Exception {
    System.setProperty("FLEETLIFE_SMTP_TIMEOUT", "1");
    try (ScriptedSmtp slow = new ScriptedSmtp(port, Map.of(), 1500)) {
      digests.sendOwed(server(), at(0, 6, 0));
      digests.sendOwed(server(), at(0, 6, 30));

      assertThat(slow.messages).hasValue(1);
      assertThat(reader.get("/account/digest").json().get("failure").isNull()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RCPT, 550 No such mailbox, refused the mail, 2",
    "., 554 Looks like spam, refused the mail, 2",
    "AUTH, 535 Bad credentials, refused the user name or the password, 1",
    "., '', may have arrived, 2"
  })
  void aRefusalIsNotTriedAgainThatDayAndTheAdminSeesWhy(
      String command, String answer, String words, int tries) throws Exception {
    Api.admin()
        .newUser("technician")
        .put("/account/digest", Map.of("enabled", true, "address", "b@example.org", "site", site))
        .expect(200);
    try (ScriptedSmtp refusing = new ScriptedSmtp(port, Map.of(command, answer), 0)) {
      digests.sendOwed(server(), at(0, 6, 0));
      digests.sendOwed(server(), at(0, 23, 0));
      assertThat(refusing.connections).hasValue(tries);

      Visitor admin = Visitor.as(Api.admin());
      assertThat(admin.open("/units").html().select(".alarm").text()).contains(words, answer);
      assertThat(admin.open("/digests/failures").html().select("tbody tr")).hasSize(2);
      assertThat(Api.admin().get("/digests/failures").json().findValuesAsText("givenUp"))
          .containsExactly("true", "true");

      digests.sendOwed(server(), at(1, 6, 0));
      assertThat(refusing.connections).hasValue(2 * tries);
    }
  }

  @Test
  void aServerThatIsBusyIsTriedAgainThatDay() throws Exception {
    try (ScriptedSmtp busy = new ScriptedSmtp(port, Map.of("RCPT", "451 Try later"), 0)) {
      digests.sendOwed(server(), at(0, 6, 0));
      digests.sendOwed(server(), at(0, 6, 5));
      assertThat(busy.connections).hasValue(2);
    }
  }

  @Test
  void aUserTriesItFromThePageAndThoseWhoDoNotWantItGetNone() throws Exception {
    startServer();
    reader.put("/account/digest", Map.of("enabled", false)).expect(200);
    fleet.submit(900, Map.of());
    digests.sendOwed(server(), at(0, 6, 0));
    assertThat(smtp.getReceivedMessages()).isEmpty();
    Api user = Api.admin().newUser("technician");
    Visitor technician = Visitor.as(user);
    Reply page = technician.open("/account/digest");
    assertThat(
            technician
                .submit(
                    page,
                    "Save",
                    Map.of("enabled", "true", "address", "a@example.org\nBcc: b@example.org"))
                .expect(422)
                .words())
        .contains("Give one mail address");

    technician
        .submit(
            page,
            "Save and send one now",
            Map.of("enabled", "true", "address", "floor@example.org", "site", site))
        .expect(200);

    assertThat(smtp.getReceivedMessages()[0].getAllRecipients())
        .extracting(Object::toString)
        .containsExactly("floor@example.org");
    assertThat(text(0)).contains(worn + " (").doesNotContain("your review");
    assertThat(user.post("/account/digest/send", "").errors().get(0)).contains("a moment ago");
  }

  @Test
  void mailIsOffWithoutAHostAndNeverFallsBackToPlainText() {
    startServer();
    System.clearProperty("FLEETLIFE_SMTP_SECURITY");
    assertThat(reader.post("/account/digest/send", "").errors().get(0)).contains("STARTTLS");
    assertThat(smtp.getReceivedMessages()).isEmpty();

    System.clearProperty("FLEETLIFE_MAIL_FROM");
    assertThatThrownBy(MailServer::configured)
        .hasMessageStartingWith("FLEETLIFE_MAIL_FROM must be");

    System.clearProperty("FLEETLIFE_SMTP_HOST");
    assertThat(reader.get("/account/digest").json().get("mailIsOn").asBoolean()).isFalse();
    assertThat(reader.post("/account/digest/send", "").errors().get(0)).contains("Mail is off");
  }

  /** Some two failures are expected in 1,400 hours, and fifteen come. */
  private static long planThatDoesNotHold() {
    PlannedFleet failing = PlannedFleet.of(Api.as("engineer"), "hours");
    String serial = failing.unit(100, "");
    failing.log(serial, 95, "reading", 50);
    long plan =
        PlannedFleet.approve(
            failing.submit(1000, Map.of("until", Dates.today().minusDays(90).toString())));
    IntStream.range(0, 15).forEach(i -> failing.log(serial, 85 - 5 * i, "failure", 200 + 85 * i));
    return plan;
  }

  private void startServer() {
    smtp.start();
    smtp.setUser("depot@example.org", "depot", "secret");
  }

  private String text(int index) throws IOException, MessagingException {
    MimeMessage message = smtp.getReceivedMessages()[index];
    assertThat(message.getContentType()).startsWith("text/plain");
    return (String) message.getContent();
  }

  private static MailServer server() {
    return MailServer.configured().orElseThrow();
  }

  private static Clock at(int daysAhead, int hour, int minute) {
    ZoneId zone = ZoneId.systemDefault();
    return Clock.fixed(
        Dates.today().plusDays(daysAhead).atTime(hour, minute).atZone(zone).toInstant(), zone);
  }
}
