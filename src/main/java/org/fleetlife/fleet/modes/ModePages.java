package org.fleetlife.fleet.modes;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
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
import org.fleetlife.web.Texts;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of a type's failure modes: their list, and the form that merges two. */
@Path("/types/{id}/modes")
@RolesAllowed(Roles.ENGINEER)
public class ModePages {
  private final FailureModes modes;
  private final Forms forms;
  private final Viewer viewer;

  ModePages(FailureModes modes, Forms forms, Viewer viewer) {
    this.modes = modes;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  @Authenticated
  public Response list(@RestPath long id) {
    EquipmentType type = StoredRecord.load(EquipmentType.class, id);
    List<ModeList.FailureMode> all = modes.of(type).all();
    boolean merges = viewer.setsUpFleet() && type.voidReason == null;
    boolean studies = viewer.runsStudies() && type.voidReason == null;
    Params records = Params.NONE.with("type", type.name);
    Page page =
        Page.titled("Failure modes: " + type.name)
            .intro(
                "Words that differ only in case or spacing are one mode. Each event keeps its own"
                    + " words.")
            .action(Link.to("Back to the type", type.path()))
            .actionIf(merges && !all.isEmpty(), Link.to("Merge two modes", mergePath(id)))
            .actionIf(
                studies && all.size() > 1,
                Link.primary(
                    "Fit the modes together",
                    records.with("model", "modes").appendedTo("/studies/new/life-model")))
            .list(
                Paging.of(Params.query()).slice(all),
                List.of("Mode", "Failures", "Also written as", "Study"),
                mode ->
                    List.of(
                        Cell.text(mode.name()),
                        Cell.count(mode.failures()),
                        Cell.text(otherSpellings(mode)),
                        studies
                            ? Cell.link(
                                "Fit this mode alone",
                                records
                                    .with("failureMode", mode.name())
                                    .appendedTo("/studies/new/life-fit"))
                            : Cell.text("")),
                "No failure of this type names a mode. Give one when you log a failure, or import a"
                    + " failure_mode column.");
    List<List<Cell>> rows =
        ModeMerge.of(type).stream()
            .map(
                merge ->
                    List.of(
                        Cell.text(merge.mode),
                        Cell.text(merge.target),
                        Cell.link("Show", merge.path())))
            .toList();
    return (rows.isEmpty()
            ? page
            : page.add(
                Blocks.table(Table.of("Merges", List.of("Mode", "Counts as", "Record"), rows), "")))
        .response();
  }

  @GET
  @Path("merge")
  public Response mergeForm(@RestPath long id) {
    return mergePage(id).response();
  }

  @POST
  @Path("merge")
  public Response merge(@RestPath long id) {
    FormPage page = mergePage(id);
    return forms.submit(
        page,
        FailureModes.MergeInput.class,
        input -> Redirect.to(page.back()).saying(modes.merge(id, input).describe() + "."));
  }

  private FormPage mergePage(long id) {
    EquipmentType type = StoredRecord.load(EquipmentType.class, id);
    List<Field.Option> options =
        Field.Option.of(modes.of(type).all().stream().map(ModeList.FailureMode::name).toList());
    return new FormPage(
        "Merge two failure modes of " + type.name,
        "From now on, failures of the first mode count as the second in every study. No event is"
            + " changed, and you can void the merge later.",
        Form.of(
                Field.select("mode", "This mode", options),
                Field.select("into", "Counts as", options))
            .button("Merge them"),
        type.path() + "/modes");
  }

  private static String mergePath(long typeId) {
    return "/types/" + typeId + "/modes/merge";
  }

  private static String otherSpellings(ModeList.FailureMode mode) {
    List<String> others =
        mode.spellings().stream().filter(words -> !words.equals(mode.name())).toList();
    return Texts.firstOf(others.size(), others.stream().limit(5).toList());
  }
}
