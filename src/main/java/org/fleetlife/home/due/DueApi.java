package org.fleetlife.home.due;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.Unit;
import org.fleetlife.home.due.plan.PlanList;
import org.fleetlife.web.Gives;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.RestPath;

/** The due list. */
@Path("/api/v1/due")
@Tag(name = "Due list")
@Authenticated
public class DueApi {
  private final DueList list;
  private final DuePanel panel;

  private final DueFiles files;
  private final PlanList plans;

  DueApi(DueList list, DuePanel panel, PlanList plans, DueFiles files) {
    this.plans = plans;
    this.list = list;
    this.panel = panel;

    this.files = files;
  }

  @GET
  @Operation(summary = "List the work that is overdue, due or coming")
  @Takes({"type", "site", "work", "state", "within", "page", "size"})
  public DueList.DueListing listDueWork() {
    Params query = Params.query();
    return list.page(DueFilter.of(query), Paging.of(query));
  }

  @GET
  @Path("export.{format: csv|xlsx|ics}")
  @Operation(summary = "Download the due list as csv, xlsx or ics")
  @Takes({"type", "site", "work", "state", "within"})
  @Gives(files = {"csv", "xlsx", "ics"})
  public Response exportDueWork(@RestPath String format) {
    return files.download(format, Params.query(), false);
  }

  @GET
  @Path("units/{id}")
  @Operation(summary = "List one unit's planned work")
  public List<DueItem> listDueWorkOfUnit(@RestPath long id) {
    return panel.of(StoredRecord.load(Unit.class, id));
  }

  @GET
  @Path("plans")
  @Operation(summary = "List the approved plans")
  public Paged<PlanList.ApprovedPlan> listApprovedPlans() {
    return plans.page(Paging.of(Params.query()));
  }
}
