package org.fleetlife.home.due;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.home.due.plan.PlanList;
import org.fleetlife.home.due.plan.PlanTable;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.runin.OpenRunIns;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of the due list. */
@Path("/due")
@Authenticated
public class DuePages {
  private static final int RUN_INS_SHOWN = 50;
  private static final String RUN_INS = "run-ins";

  private final DueList list;

  private final DueFiles files;
  private final PlanList plans;
  private final OpenRunIns runIns;
  private final Viewer viewer;

  DuePages(DueList list, PlanList plans, DueFiles files, OpenRunIns runIns, Viewer viewer) {
    this.plans = plans;
    this.list = list;

    this.files = files;
    this.runIns = runIns;
    this.viewer = viewer;
  }

  @GET
  public Response list() {
    Params query = Params.query();
    DueFilter filter = DueFilter.of(query);
    DueList.DueListing due = list.page(filter, Paging.of(query));
    Page page =
        Page.titled("Due list")
            .intro("Approved plans and fixed schedules by unit, dated from its own recent usage.")
            .action(
                Link.to(
                    "Load ahead",
                    Params.NONE
                        .with("type", query.text("type"))
                        .with("site", query.text("site"))
                        .with("work", query.text("work"))
                        .appendedTo("/due/load")))
            .action(Link.to("Fixed schedules", "/schedules"))
            .action(Link.to("Approved plans", "/due/plans"));
    Table open = runIns.table(RUN_INS_SHOWN, filter.typeId(), filter.siteId());
    if (!due.scheduled() && open.rows().isEmpty()) {
      return page.add(DueBlocks.empty(DueSummary.NO_PLAN)).response();
    }
    Params search = query.with("page", null).with("show", null);
    boolean showsRunIns = query.text("show").equals(RUN_INS);
    page.add(DueBlocks.tools(filter.describe()))
        .filter(
            Stream.concat(
                    DueFilter.fields(),
                    Stream.of(DueFilter.horizon(), Field.hidden("state"), Field.hidden("show")))
                .toArray(Field[]::new))
        .add(
            Blocks.tabs(
                "States",
                tabs(
                    due, open.rows().size(), search, showsRunIns ? RUN_INS : query.text("state"))));
    if (showsRunIns) {
      String note =
          open.rows().size() < RUN_INS_SHOWN ? "" : "These are the newest. Run-ins lists them all.";
      page.add(Blocks.table(open.withNote(note), "No run-in is open here."));
    } else {
      addList(page, due, search);
    }
    return page.response();
  }

  @GET
  @Path("export.{format: csv|xlsx|ics}")
  public Response export(@RestPath String format) {
    return files.download(format, Params.query(), true);
  }

  @GET
  @Path("plans")
  public Response plans() {
    return PlanTable.page(plans.page(Paging.of(Params.query())), viewer.has(Roles.MANAGER))
        .response();
  }

  private void addList(Page page, DueList.DueListing due, Params search) {
    page.actionIf(due.scheduled(), Link.to("CSV", search.appendedTo("/due/export.csv")))
        .actionIf(due.scheduled(), Link.to("Excel", search.appendedTo("/due/export.xlsx")))
        .actionIf(due.scheduled(), Link.to("Calendar file", search.appendedTo("/due/export.ics")))
        .actionIf(due.scheduled(), Link.to("Subscribe", search.appendedTo(CalendarPages.PATH)));
    if (due.items().isEmpty()) {
      page.add(
          DueBlocks.empty(
              due.scheduled()
                  ? "No work to show. Look further ahead, or widen the search."
                  : DueSummary.NO_PLAN));
    } else {
      page.add(DueBlocks.table(due.items(), true, viewer));
    }
    page.pager(due.page(), due.hasNext());
  }

  /** The open tab is named by a state's code, by {@link #RUN_INS}, or by nothing for all. */
  private static List<Link> tabs(DueList.DueListing due, int runIns, Params search, String open) {
    Params anyState = search.with("state", null);
    List<Link> tabs = new ArrayList<>();
    tabs.add(new Link("All", anyState.appendedTo("/due"), open.isBlank()));
    for (DueState state : DueState.values()) {
      boolean chosen = open.equals(state.code());
      if (state != DueState.UNKNOWN || due.count(state) > 0 || chosen) {
        tabs.add(
            new Link(
                state.label() + " (" + Numbers.count(due.count(state)) + ")",
                search.with("state", state).appendedTo("/due"),
                chosen));
      }
    }
    tabs.add(
        new Link(
            "Open run-ins (" + runIns + (runIns < RUN_INS_SHOWN ? ")" : "+)"),
            anyState.with("show", RUN_INS).appendedTo("/due"),
            open.equals(RUN_INS)));
    return tabs;
  }
}
