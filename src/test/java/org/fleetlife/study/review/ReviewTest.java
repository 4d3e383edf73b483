package org.fleetlife.study.review;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReviewTest {
  private static final Map<String, Object> FIT =
      Map.of(
          "kind",
          "life-fit",
          "input",
          Map.of(
              "distribution",
              "exponential",
              "observations",
              List.of(Map.of("time", 10, "status", "failed", "count", 5))));

  @Test
  void aStudyIsSubmittedReturnedSubmittedAgainAndApproved() {
    Api engineer = Api.as("engineer");
    Api manager = Api.as("manager");
    String study = "/studies/" + engineer.post("/studies", FIT).id();

    manager.post(study + "/approve", "").expect(409);
    assertThat(status(engineer.post(study + "/submit", ""))).isEqualTo("submitted");
    engineer.post(study + "/submit", "{}").expect(409);
    assertThat(manager.post(study + "/return", Map.of("comment", " ")).errors())
        .containsExactly("comment: Say why the study is returned.");
    assertThat(status(manager.post(study + "/return", Map.of("comment", "Too few"))))
        .isEqualTo("returned");
    manager.post(study + "/approve", "").expect(409);
    engineer.post(study + "/submit", Map.of("comment", "There are no more")).expect(200);
    assertThat(status(manager.post(study + "/approve", ""))).isEqualTo("approved");
    manager.post(study + "/return", Map.of("comment", "Too late")).expect(409);
  }

  @Test
  void aManagerSubmitsOnlyTheirOwnAndDecidesOnlyThoseOfOthers() {
    Api manager = Api.as("manager");
    String own = "/studies/" + manager.post("/studies", FIT).id();
    String other = "/studies/" + Api.as("engineer").post("/studies", FIT).id();

    manager.post(other + "/submit", "").expect(403);
    manager.post(own + "/submit", "").expect(200);
    assertThat(manager.post(own + "/approve", "").expect(403).text()).contains("their own");
    manager.post(own + "/return", Map.of("comment", "No")).expect(403);
    Api.admin().post(own + "/approve", "").expect(200);
  }

  @Test
  void ofTwoManagersAtOnceOnlyOneWins() {
    Api engineer = Api.as("engineer");
    Api one = Api.as("manager");
    Api two = Api.admin();
    for (int round = 0; round < 5; round++) {
      String study = "/studies/" + engineer.post("/studies", FIT).id();
      engineer.post(study + "/submit", "").expect(200);
      CompletableFuture<Reply> approval =
          CompletableFuture.supplyAsync(() -> one.post(study + "/approve", ""));
      int returned = two.post(study + "/return", Map.of("comment", "No")).status();

      assertThat(List.of(approval.join().status(), returned)).containsExactlyInAnyOrder(200, 409);
      assertThat(status(engineer.get(study))).isEqualTo(returned == 200 ? "returned" : "approved");
    }
  }

  @Test
  void aPageThatIsOutOfDateSaysSoAndKeepsTheComment() {
    String study = "/studies/" + Api.as("engineer").post("/studies", FIT).id();
    Api.as("engineer").post(study + "/submit", "").expect(200);
    Visitor manager = Visitor.as(Api.as("manager"));
    Reply page = manager.open(study);
    assertThat(manager.submit(page, "Return", Map.of()).expect(422).words()).contains("Say why");

    Api.admin().post(study + "/approve", "").expect(200);
    assertThat(
            manager
                .submit(page, "Return", Map.of("comment", "Too few failures"))
                .expect(422)
                .words())
        .contains("Only a submitted study can be returned", "Too few failures");
  }

  private static String status(Reply reply) {
    return reply.expect(200).json().get("status").asText();
  }
}
