package org.fleetlife.fleet.schedule;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordEditing;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Texts;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The pages of fixed schedules. */
@Path("/schedules")
@RolesAllowed(Roles.ENGINEER)
public class SchedulePages extends RecordEditing<FixedSchedule, FixedSchedules.ScheduleInput> {
  private static final String TITLE = "Add a fixed schedule";

  private final FixedSchedules schedules;

  SchedulePages(FixedSchedules schedules, RecordPages pages) {
    super(FixedSchedule.class, FixedSchedules.ScheduleInput.class, pages);
    this.schedules = schedules;
  }

  @GET
  @Authenticated
  public Response list() {
    Params query = Params.query();
    return Page.titled("Fixed schedules")
        .intro(
            "Jobs that come round every so much usage, days or months, whichever is first. They"
                + " need no study.")
        .action(Link.to("Due list", "/due"))
        .actionIf(
            viewer.setsUpFleet(),
            Link.primary(
                TITLE, Params.NONE.with("type", query.text("type")).appendedTo("/schedules/new")))
        .filter(
            Field.text("q", "Job"),
            Field.select("type", "Type", EquipmentType.options()).optional(),
            RecordPages.VOIDED)
        .list(
            schedules.list(query),
            SchedulePanel.HEADINGS,
            SchedulePanel::cells,
            "No fixed schedules to show. An engineer can add the jobs that the maker prescribes,"
                + " such as an oil change.")
        .response();
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    FixedSchedule schedule = record(id);
    List<Fact> facts =
        List.of(
            new Fact("Type", Cell.link(schedule.type.name, schedule.type.path())),
            Fact.of(
                "Done on", schedule.component == null ? "The whole unit" : schedule.component.name),
            Fact.of("Comes round", schedule.every()),
            Fact.of("Includes", Texts.trimmed(String.join(", ", schedule.includedNames()))),
            Fact.of("Counted from", schedule.startsOn == null ? "New" : schedule.startsOn),
            Fact.of("Renews", schedule.renews ? "Yes" : "No"),
            new Fact("Downtime (h)", Cell.number(schedule.downtimeHours)),
            new Fact("Cost", Cell.money(schedule.cost)));
    Page page =
        RecordPages.top(schedule, viewer.setsUpFleet())
            .actionIf(
                schedule.voidReason == null,
                Link.primary(
                    "See what is due",
                    Params.NONE
                        .with("type", schedule.type.name)
                        .with("work", "scheduled")
                        .appendedTo("/due")));
    if (schedule.mandatory) {
      page.badge("Mandatory", Tone.INFO);
    }
    return page.add(Blocks.facts(facts)).add(pages.changes(schedule)).response();
  }

  /** The type comes first, since it decides the components and the unit of usage. */
  @GET
  @Path("new")
  public Response createForm() {
    if (Params.query().has("type")) {
      return createPage().response();
    }
    return Page.titled(TITLE)
        .intro(
            EquipmentType.current().isEmpty()
                ? "There are no equipment types yet. Add one under Types first."
                : "Which type of equipment is it for?")
        .add(
            Blocks.filter(
                Form.of(Field.select("type", "Type", EquipmentType.options())).button("Continue")))
        .response();
  }

  @POST
  @Path("new")
  public Response create() {
    return forms.submit(
        createPage(),
        FixedSchedules.ScheduleInput.class,
        input -> RecordPages.saved(schedules.create(input)));
  }

  @Override
  protected Redirect apply(long id, FixedSchedules.ScheduleInput input) {
    return RecordPages.saved(schedules.correct(id, input));
  }

  @Override
  protected boolean isSetUpByEngineers() {
    return true;
  }

  @POST
  @Path("{id}/void")
  public Response voidSchedule(@RestPath long id) {
    return submitVoiding(id, schedules::voidSchedule);
  }

  private static FormPage createPage() {
    EquipmentType type = EquipmentType.require("type", Params.query().text("type"));
    return new FormPage(
        TITLE + ": " + type.name,
        "Every unit of this type gets the job on the due list.",
        Form.of(formFields(type, null)).button("Add the schedule"),
        "/schedules");
  }

  @Override
  protected List<FieldGroup> fields(FixedSchedule schedule) {
    return formFields(schedule.type, schedule.id);
  }

  private static List<FieldGroup> formFields(EquipmentType type, @Nullable Long own) {
    List<String> others =
        FixedSchedule.of(type).stream()
            .filter(other -> !other.id.equals(own))
            .map(other -> other.name)
            .toList();
    Field includes =
        Field.choice(Field.Type.CHECKBOXES, "includes", "It includes", Field.Option.of(others))
            .optional()
            .hint("Logging this job restarts those too, and any that they include.");
    List<Field.Option> parts = new ArrayList<>(List.of(new Field.Option("", "The whole unit")));
    parts.addAll(Field.Option.of(Component.of(type).stream().map(part -> part.name).toList()));
    return List.of(
        FieldGroup.of(
            "",
            Field.hidden("type").initial(type.name),
            Field.text("name", "Name of the job").hint("Such as “Oil change”."),
            Field.select("component", "Done on", parts).optional()),
        new FieldGroup("Smaller services", others.isEmpty() ? List.of() : List.of(includes), false),
        FieldGroup.of(
            "When it falls due: give one or more, and the first to come counts",
            Field.amount("everyUsage", "Usage between jobs")
                .unit(type.usageUnit.symbol())
                .optional(),
            Field.number("everyMonths", "Months between jobs")
                .optional()
                .hint("It falls due on the same day of the month."),
            Field.number("everyDays", "Days between jobs").optional(),
            Field.date("startsOn", "Count from")
                .initial(Dates.today().toString())
                .optional()
                .hint("Until a unit's job is first logged. Empty counts from new.")),
        FieldGroup.of(
            "For advice",
            Field.of(Field.Type.CHECKBOX, "renews", "The job leaves it as good as new")
                .optional()
                .hint(
                    "Advice then takes this as today's practice, and any renewal restarts the"
                        + " count."),
            Field.of(Field.Type.CHECKBOX, "mandatory", "The job is mandatory")
                .optional()
                .hint("Advice never lengthens or stops it.")),
        FieldGroup.of(
            "For the load ahead",
            Field.number("downtimeHours", "Downtime of one job")
                .unit("h")
                .optional()
                .hint("Empty takes the mean of the jobs logged."),
            Field.amount("cost", "Cost of one job")
                .optional()
                .hint("Empty takes the mean of the jobs logged.")));
  }
}
