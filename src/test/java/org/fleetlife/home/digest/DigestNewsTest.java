package org.fleetlife.home.digest;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.FleetReviews;
import org.junit.jupiter.api.Test;

/** What a digest tells, and tells only once. */
@QuarkusTest
class DigestNewsTest extends SubscribedReader {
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
}
