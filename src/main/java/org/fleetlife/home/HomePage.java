package org.fleetlife.home;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;

/** The overview. A user with several roles sees one role's at a time. */
@Path("/")
@Authenticated
public class HomePage {
  /** The first that a user holds is the one that opens. */
  private static final List<String> ROLES =
      List.of(Roles.ENGINEER, Roles.MANAGER, Roles.TECHNICIAN, Roles.AUDITOR, Roles.ADMIN);

  private final RoleViews views;
  private final Sql sql;
  private final Viewer viewer;

  HomePage(RoleViews views, Sql sql, Viewer viewer) {
    this.views = views;
    this.sql = sql;
    this.viewer = viewer;
  }

  @GET
  public Response show() {
    List<Boolean> demo =
        sql.list(
            "select distinct demo from equipment_type where void_reason is null",
            row -> row.getBoolean(1));
    Page page = demo.isEmpty() ? welcome() : Page.titled("Home");
    if (demo.isEmpty() && sql.number("select max(id) from study") == 0) {
      return page.response();
    }
    page.actionIf(viewer.runsStudies(), Link.primary("New study", "/studies/new"));
    if (demo.contains(true)) {
      page.add(HomeBlocks.demo(viewer.setsUpFleet()));
    }
    List<String> roles = ROLES.stream().filter(viewer::has).toList();
    String asked = Params.query().text("role");
    String open = roles.contains(asked) ? asked : roles.get(0);
    if (roles.size() > 1) {
      page.add(
          Blocks.tabs(
              "Your roles",
              roles.stream()
                  .map(role -> new Link(label(role), "/?role=" + role, role.equals(open)))
                  .toList()));
    }
    views.addTo(page, open);
    return page.response();
  }

  /** The manager's tab counts the queue, which would otherwise wait unseen behind another tab. */
  private String label(String role) {
    long waiting =
        role.equals(Roles.MANAGER)
            ? sql.number("select count(*) from study where status = 'submitted'")
            : 0;
    return title(role) + (waiting == 0 ? "" : " (" + Numbers.count(waiting) + " to review)");
  }

  static String title(String role) {
    return role.substring(0, 1).toUpperCase(Locale.ROOT) + role.substring(1);
  }

  private Page welcome() {
    Page page =
        Page.titled("Welcome to Fleetlife")
            .intro(
                "It works out from your depot's records when to maintain, and keeps the evidence"
                    + " for each answer. There are no records yet.");
    if (viewer.setsUpFleet()) {
      page.add(Blocks.heading("Look around first", List.of()))
          .add(
              Blocks.text(
                  "The demo is a synthetic fleet of some hundreds of units, made from known"
                      + " parameters. It is marked as demo, and can be removed at any time."))
          .add(Blocks.button("Load the demo fleet", "/demo"));
    }
    return page.add(Blocks.heading("Start with your own data", List.of()))
        .add(
            Blocks.text(
                "Import units and events from a spreadsheet, or have an engineer set up a type and"
                    + " enter them by hand. A study can also take a pasted table."))
        .add(
            Blocks.links(
                "",
                List.of(
                    Link.to("Import a log of events", "/imports/new?table=events"),
                    Link.to("Import other files", "/imports"),
                    Link.to("Equipment types", "/types"),
                    Link.to("Studies", "/studies"))));
  }
}
