package org.fleetlife.study.review;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Tone;
import org.fleetlife.study.Study;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Texts;
import org.fleetlife.web.Viewer;

/** The managers' queue. */
@Path("/reviews")
@RolesAllowed(Roles.MANAGER)
public class ReviewPages {
  private final ReviewQueue queue;
  private final Viewer viewer;

  ReviewPages(ReviewQueue queue, Viewer viewer) {
    this.queue = queue;
    this.viewer = viewer;
  }

  @GET
  public Response queue() {
    return Page.titled("Review queue")
        .intro("Submitted studies, the longest waiting first. Open one to approve or return it.")
        .action(Link.to("Approved studies", "/studies?status=approved"))
        .list(
            queue.waiting(Paging.of(Params.query())),
            List.of("No.", "Study", "Answer", "Author", "Submitted", "Comment", "State"),
            this::cells,
            "Nothing waits for review. A study comes here when it is submitted.")
        .response();
  }

  private List<Cell> cells(ReviewQueue.WaitingStudy study) {
    Cell state = study.stale() ? Cell.badge("Stale", Tone.CAUTION) : Cell.badge("Ready", Tone.INFO);
    if (study.doubted()) {
      state = Cell.badge(study.stale() ? "In doubt, stale" : "In doubt", Tone.CAUTION);
    }
    return List.of(
        Cell.count(study.id()),
        Cell.link(study.title(), Study.path(study.id())),
        Cell.text(study.answer()),
        Cell.text(study.author()),
        Cell.text(Dates.day(study.submittedAt())),
        Cell.text(Texts.shorten(requireNonNullElse(study.comment(), ""), 200)),
        study.author().equals(viewer.name()) ? Cell.badge("Your own", Tone.NEUTRAL) : state);
  }
}
