package org.fleetlife.home.digest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a digest fares with a mail server that is slow, down, unwilling or not set. */
@QuarkusTest
class DigestDeliveryTest extends SubscribedReader {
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
}
