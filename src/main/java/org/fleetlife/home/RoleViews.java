package org.fleetlife.home;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.Unit;
import org.fleetlife.home.availability.TypeCards;
import org.fleetlife.home.due.DueSummary;
import org.fleetlife.home.review.ReviewSummary;
import org.fleetlife.home.scorecard.ScorecardPanels;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Tone;
import org.fleetlife.runin.OpenRunIns;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Form;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Roles;

/** What each role sees on the home page. */
@ApplicationScoped
class RoleViews {
  private static final int ROWS = 8;

  private final StudySections studies;
  private final DueSummary due;
  private final TypeCards types;
  private final OpenRunIns runIns;
  private final ReviewSummary review;
  private final ScorecardPanels plans;
  private final EarlierMethod earlier;
  private final Sql sql;

  RoleViews(
      StudySections studies,
      DueSummary due,
      TypeCards types,
      OpenRunIns runIns,
      ReviewSummary review,
      ScorecardPanels plans,
      EarlierMethod earlier,
      Sql sql) {
    this.earlier = earlier;
    this.review = review;
    this.plans = plans;
    this.studies = studies;
    this.due = due;
    this.types = types;
    this.runIns = runIns;
    this.sql = sql;
  }

  void addTo(Page page, String role) {
    switch (role) {
      case Roles.TECHNICIAN -> technician(page);
      case Roles.ENGINEER -> engineer(page);
      case Roles.MANAGER -> manager(page);
      case Roles.AUDITOR -> studies.addApprovals(page);
      default -> admin(page);
    }
  }

  private void technician(Page page) {
    page.add(HomeBlocks.quickEntry(Form.of(Unit.serialField())))
        .add(
            Blocks.heading(
                "Open run-ins",
                List.of(
                    Link.to("Open a run-in", "/run-ins/new"), Link.to("All run-ins", "/run-ins"))))
        .add(Blocks.table(runIns.table(ROWS, null, null), "No run-in is open."));
    due.addTo(page, ROWS);
  }

  private void engineer(Page page) {
    review.addTo(page);
    page.add(Blocks.heading("Ask a question", List.of()));
    studies.addQuestions(page);
    studies.addOwn(page);
    types.addTo(page);
    due.addTo(page, 0);
  }

  private void manager(Page page) {
    review.addTo(page);
    studies.addQueue(page);
    plans.addDoubtful(page);
    earlier.addTo(page);
    types.addTo(page);
    due.addTo(page, 0);
    page.add(Blocks.heading("Ask a question", List.of()));
    studies.addQuestions(page);
  }

  private void admin(Page page) {
    List<Figure> holders = new ArrayList<>();
    List<String> unheld = new ArrayList<>();
    for (String role : Roles.ALL) {
      long count =
          sql.number("select count(*) from account where not disabled and ? = any (roles)", role);
      holders.add(Figure.of(HomePage.title(role) + "s", Cell.count(count), ""));
      if (count == 0) {
        unheld.add(role);
      }
    }
    page.add(
            Blocks.heading(
                "Active users",
                List.of(Link.to("Add a user", "/users/new"), Link.to("All users", "/users"))))
        .add(Blocks.figures(holders));
    if (!unheld.isEmpty()) {
      page.add(
          Blocks.notice(
              Tone.CAUTION, "No active user has the role of " + String.join(" or ", unheld) + "."));
    }
    if (sql.number(
            "select count(*) from account e join account m on m.id <> e.id where not e.disabled and"
                + " not m.disabled and e.roles && '{engineer,manager}' and 'manager' = any"
                + " (m.roles)")
        == 0) {
      page.add(
          Blocks.notice(
              Tone.CAUTION,
              "No study can be approved yet: that takes a manager other than its author."));
    }
    page.add(Blocks.heading("Access", List.of()))
        .add(
            Blocks.figures(
                List.of(
                    count(
                        "Sessions used in the last hour",
                        "select count(*) from credential where kind = 'session' and expires_at >"
                            + " now() and last_used_at > now() - interval '1 hour'"),
                    count(
                        "API tokens",
                        "select count(*) from credential where kind = 'token' and"
                            + " coalesce(expires_at > now(), true)"),
                    count("Disabled users", "select count(*) from account where disabled"))));
  }

  private Figure count(String label, String query) {
    return Figure.of(label, Cell.count(sql.number(query)), "");
  }
}
