package org.fleetlife.study.compare;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Tone;
import org.fleetlife.sql.Where;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyList;
import org.fleetlife.study.page.Objections;
import org.fleetlife.study.page.StudyBlocks;
import org.fleetlife.study.report.Listing;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.jboss.resteasy.reactive.RestPath;

/** Two studies side by side. */
@Path("/studies")
@Authenticated
public class ComparePages {
  private static final Paging OFFERED = new Paging(1, 200);

  private final Studies studies;
  private final StudyList list;
  private final Objections objections;

  ComparePages(Studies studies, StudyList list, Objections objections) {
    this.objections = objections;
    this.studies = studies;
    this.list = list;
  }

  /** The templates of this page. */
  @CheckedTemplate(basePath = "study")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance comparedAnswers(List<Side> sides);
  }

  /** One of the two studies, with its report as it is shown. */
  record Side(Study study, Report report) {}

  /** With the study that {@code with} names, or else with the one that this one replaces. */
  @GET
  @Path("{id}/compare")
  public Response compare(@RestPath long id) {
    Study study = studies.get(id);
    Params query = Params.query();
    Long otherId = query.has("with") ? query.id("with") : study.content().replacesId();
    List<Field.Option> options =
        list
            .find(new Where().and("kind = ?", study.content().kind()).and("id <> ?", id), OFFERED)
            .items()
            .stream()
            .map(
                each ->
                    new Field.Option(Long.toString(each.id()), each.id() + " · " + each.title()))
            .toList();
    Page page =
        Page.titled("Compare study " + id).action(Link.to("Back to the study", study.path()));
    if (!options.isEmpty()) {
      page.add(
          Blocks.filter(
              Form.of(Field.select("with", "With the study", options))
                  .with(Params.NONE.with("with", otherId))
                  .button("Compare")));
    }
    if (otherId == null) {
      return page.intro(
              options.isEmpty()
                  ? "There is no other study of this kind yet."
                  : study.content().title())
          .response();
    }
    // The older comes first, so that a change reads forwards in time.
    addBoth(page, studies.get(Math.min(id, otherId)), studies.get(Math.max(id, otherId)));
    return page.response();
  }

  private Side side(Study study) {
    return new Side(study, objections.shown(study, study.content().readReport()));
  }

  private void addBoth(Page page, Study first, Study second) {
    Comparison comparison = Comparison.of(first, second);
    List<String> charts =
        Overlay.of(first, second).stream().map(chart -> Blocks.picture(chart).render()).toList();
    page.add(Templates.comparedAnswers(List.of(side(first), side(second))))
        .add(table("Key figures", first, second, comparison.figures()))
        .add(
            charts.isEmpty()
                ? Blocks.text("The two have no chart on the same axes.")
                : StudyBlocks.pictures(charts))
        .add(table("Inputs", first, second, comparison.inputs()))
        .add(table("Data and method", first, second, comparison.data()));
  }

  private static TemplateInstance table(
      String title, Study first, Study second, List<Comparison.ComparedItem> items) {
    Cell none = Cell.text(Numbers.NONE);
    return Blocks.table(
        new Listing<>(title, items)
            .column("Item", each -> Cell.text(each.item()))
            .column("Study " + first.id(), each -> requireNonNullElse(each.first(), none))
            .column("Study " + second.id(), each -> requireNonNullElse(each.second(), none))
            .column("Difference", ComparePages::mark)
            .table(),
        "None.");
  }

  private static Cell mark(Comparison.ComparedItem item) {
    Double change = item.change();
    if (!item.differs()) {
      return Cell.text("");
    }
    // A percentage of a percentage would be misread as percentage points.
    Cell first = item.first();
    boolean isShare = first != null && first.text().endsWith("%");
    return Cell.badge(
        change == null || change == 0 || isShare
            ? "Differs"
            : (change > 0 ? "+" : "−") + Numbers.percent(Math.abs(change)),
        Tone.CAUTION);
  }
}
