package org.fleetlife.home.review;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Site;
import org.fleetlife.kind.maintenanceadvice.StatedCosts;
import org.fleetlife.model.Refusal;
import org.fleetlife.study.Studies;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.web.AllFaults;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The fleet review in the browser. */
@Path("/fleet-reviews")
@RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
public class FleetReviewPages {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final ReviewStore store;
  private final Reviewer reviewer;
  private final ReviewActions actions;
  private final ReviewFiles files;
  private final Studies studies;
  private final ReviewSheet sheet;
  private final Forms forms;
  private final Viewer viewer;

  FleetReviewPages(
      ReviewStore store,
      Reviewer reviewer,
      ReviewActions actions,
      ReviewFiles files,
      Studies studies,
      ReviewSheet sheet,
      Forms forms,
      Viewer viewer) {
    this.studies = studies;
    this.sheet = sheet;
    this.store = store;
    this.reviewer = reviewer;
    this.actions = actions;
    this.files = files;
    this.forms = forms;
    this.viewer = viewer;
  }

  /** The latest review, or the place to start the first. */
  @GET
  @Authenticated
  public Response latest() {
    long latest = store.latest();
    return latest == 0 ? history() : Redirect.to("/fleet-reviews/" + latest).response();
  }

  @GET
  @Path("all")
  @Authenticated
  public Response history() {
    Page page =
        Page.titled("Fleet review")
            .intro(
                "Advice for every type and component at once, ranked by what it would save a year.")
            .action(Link.to("About the review", "/help/guide/engineer.md#review-the-fleet"));
    if (viewer.runsStudies()) {
      page.add(Blocks.form(scopeForm(), "/fleet-reviews", ""));
    }
    return page.add(Blocks.heading("Earlier reviews", List.of()))
        .list(
            store.history(Paging.of(Params.query())),
            List.of("Started", "Covers", "By", "Status"),
            cells -> cells,
            "There has been no review yet. An engineer or a manager can start one.")
        .response();
  }

  @POST
  public Response start() {
    Form form = scopeForm();
    return forms.attempt(
        form,
        new FormPage("Fleet review", "", form, "/fleet-reviews")::page,
        () -> {
          ReviewRequest asked = form.bind(ReviewRequest.class);
          return Redirect.to(
                  "/fleet-reviews/"
                      + reviewer.start(asked.typeId(), asked.siteId(), viewer.name(), PATIENCE))
              .response();
        });
  }

  @GET
  @Path("{id: \\d+}")
  @Authenticated
  public Response show(@RestPath long id) {
    FleetReview review = store.get(id);
    Response page = sheet.of(review, null).response();
    return review.status() == FleetReview.Progress.RUNNING
        ? Response.fromResponse(page).header("Refresh", "2").build()
        : page;
  }

  @GET
  @Path("{id}/export.{format: pdf|xlsx}")
  @Authenticated
  public Response export(@RestPath long id, @RestPath String format) {
    return files.download(store.get(id), format, viewer.name());
  }

  @POST
  @Path("{id}/studies")
  public Response save(@RestPath long id) {
    Params posted = Params.posted();
    boolean submit = posted.text("then").equals("submit");
    try {
      List<Long> saved =
          actions.save(
              id,
              posted.all("items").stream()
                  .map(item -> requireNonNullElse(Params.NONE.with("items", item).id("items"), 0L))
                  .toList(),
              submit,
              viewer.actor());
      return outcome(Redirect.to("/fleet-reviews/" + id), saved, submit).response();
    } catch (Refusal refusal) {
      return sheet.of(store.get(id), refusal).response(Forms.REFUSED);
    }
  }

  @POST
  @Path("{id}/items/{item}/costs")
  public Response stateCosts(@RestPath long id, @RestPath long item) {
    Form form = CostPages.form();
    return mend(
        id,
        item,
        form,
        () ->
            actions.stateCosts(
                id,
                item,
                AllFaults.of(
                    form, () -> StatedCosts.checked(form.bind(StatedCosts.StatedCost.class))),
                viewer.actor()));
  }

  @POST
  @Path("{id}/items/{item}/start")
  @RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
  public Response stateStart(@RestPath long id, @RestPath long item) {
    Form form = Form.of(Field.date("recordsFrom", "Records complete from")).button("Keep");
    return mend(
        id,
        item,
        form,
        () -> actions.stateStart(id, item, form.values().date("recordsFrom"), viewer.actor()));
  }

  /** A row that was saved before keeps its study, which may since have been decided on. */
  private Redirect outcome(Redirect back, List<Long> saved, boolean submit) {
    StudyStatus wanted = submit ? StudyStatus.SUBMITTED : StudyStatus.DRAFT;
    List<String> others =
        saved.stream()
            .map(studies::get)
            .filter(study -> study.status() != wanted)
            .map(study -> "study %d (%s)".formatted(study.id(), study.status().code()))
            .toList();
    int done = saved.size() - others.size();
    String verb = submit ? "Submitted for review: " : "Saved as drafts: ";
    Redirect told =
        done == 0 ? back : back.saying(verb + (done == 1 ? "1 study." : done + " studies."));
    return others.isEmpty()
        ? told
        : told.cautioning("Saved before, and left as it was: " + String.join(", ", others) + ".");
  }

  /** A refused value comes back in a form of its own, as it was typed. */
  private Response mend(long id, long item, Form form, Runnable action) {
    String back = "/fleet-reviews/" + id;
    String subject = ReviewActions.item(store.get(id), item).subject();
    return forms.attempt(
        form,
        new FormPage(subject, "", form, back)::page,
        () -> {
          action.run();
          return Redirect.to(back)
              .saying("That is kept, and the advice for " + subject + " is worked out again.")
              .response();
        });
  }

  private static Form scopeForm() {
    return Form.of(
            Field.select("type", "Only this type", EquipmentType.options()).optional(),
            Field.select("site", "Only this site", Site.options()).optional())
        .button("Review the fleet");
  }
}
