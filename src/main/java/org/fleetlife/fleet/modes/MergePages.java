package org.fleetlife.fleet.modes;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.report.Cell;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Link;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The page of one merge of failure modes, and the form that voids it. */
@Path("/mode-merges")
@RolesAllowed(Roles.ENGINEER)
public class MergePages {
  private final FailureModes modes;
  private final RecordPages pages;
  private final Viewer viewer;

  MergePages(FailureModes modes, RecordPages pages, Viewer viewer) {
    this.modes = modes;
    this.pages = pages;
    this.viewer = viewer;
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    ModeMerge merge = StoredRecord.load(ModeMerge.class, id);
    return RecordPages.top(merge, false)
        .actionIf(
            viewer.setsUpFleet() && merge.voidReason == null,
            Link.to("Void, to part them again", merge.path() + "/void"))
        .add(
            Blocks.facts(
                List.of(
                    new Fact(
                        "Failure modes of",
                        Cell.link(merge.type.name, merge.type.path() + "/modes")))))
        .add(pages.changes(merge))
        .response();
  }

  @GET
  @Path("{id}/void")
  public Response voidForm(@RestPath long id) {
    return RecordPages.voiding(StoredRecord.load(ModeMerge.class, id)).response();
  }

  @POST
  @Path("{id}/void")
  public Response voidMerge(@RestPath long id) {
    return pages.submitVoiding(
        StoredRecord.load(ModeMerge.class, id), revision -> modes.voidMerge(id, revision));
  }
}
