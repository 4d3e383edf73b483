package org.fleetlife.fleet;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fleetlife.fleet.attachment.Arrival;
import org.fleetlife.fleet.attachment.Attachment;
import org.fleetlife.fleet.attachment.Attachments;
import org.fleetlife.fleet.attachment.Holder;
import org.fleetlife.fleet.reading.LastReadings;
import org.fleetlife.fleet.schedule.LoggedJobs;
import org.fleetlife.fleet.usual.UsualEntries;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.AllFaults;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The form that logs an event, with its photos. */
@ApplicationScoped
class EventEntry {
  private final Events events;
  private final LastReadings readings;
  private final UsualEntries usual;
  private final Attachments attachments;
  private final List<UnitPanel> panels;
  private final HeavyWork work;
  private final Forms forms;

  EventEntry(
      Events events,
      LastReadings readings,
      UsualEntries usual,
      Attachments attachments,
      @All List<UnitPanel> panels,
      HeavyWork work,
      Forms forms) {
    this.events = events;
    this.readings = readings;
    this.usual = usual;
    this.attachments = attachments;
    this.panels = panels;
    this.work = work;
    this.forms = forms;
  }

  Response open() {
    Params query = Params.query();
    FormPage page = page();
    Form form = page.form().with(query);
    if (query.has("serial")) {
      String serial = query.text("serial");
      form.sourced(
          "serial",
          Unit.withSerial(serial)
              .map(readings::describe)
              .orElse(
                  "No unit has the serial " + Texts.quoted(serial) + ". Choose one from the list."),
          false);
    }

    if (query.has("job") && !query.has("restoration")) {
      form.with(
          Params.NONE.with(
              "restoration", LoggedJobs.restoration(query.text("serial"), query.text("job"))));
    }
    // The remark also unfolds the date, which would otherwise be saved unseen.
    if (query.has("date") && !query.text("date").equals(Dates.today().toString())) {
      form.sourced("date", "This is not today's date.", false);
    }
    Page shown = Page.titled(page.title());
    if (query.coded("kind", EventKind.class) == EventKind.CHECK) {
      Unit.withSerial(query.text("serial")).ifPresent(unit -> addToCheck(shown, unit));
    }
    return shown.add(Blocks.form(form, "", page.back())).response();
  }

  void addToCheck(Page page, Unit unit) {
    panels.forEach(panel -> panel.addToCheck(page, unit));
  }

  /** The event and its files are saved together, or not at all. */
  Response submit() {
    FormPage page = page();
    Form form = page.form();
    if (Params.hasUpload()) {
      form.sourced("attachment", "Choose the file again.", false);
    }
    return forms.attempt(
        form,
        page::page,
        () -> {
          Checks uploads = new Checks();
          List<Arrival> files = uploads.found(() -> Arrival.posted(work)).orElse(List.of());
          Supplier<Redirect> saving =
              () -> {
                uploads.doneLater();
                return save(form, files);
              };
          return forms.once(() -> AllFaults.of(form, saving)).response();
        });
  }

  static Redirect leadTo(String path, Events.Saved saved, List<Attachment> attached) {
    Event event = saved.event();
    List<String> sentences = new ArrayList<>(List.of("Saved: " + event.describe() + "."));
    if (event.component != null && event.restoration != null) {
      sentences.add(
          (event.restoration == Restoration.RENEWED ? "Replaced: " : "Repaired: ")
              + event.component.name
              + ".");
    }
    if (!attached.isEmpty()) {
      sentences.add("Attached: " + Numbers.count(attached.size(), "file") + ".");
    }
    return Redirect.to(path).saying(String.join(" ", sentences)).warning(saved.warnings());
  }

  private Redirect save(Form form, List<Arrival> files) {
    Params typed = form.values();
    if (typed.text("restoration").equals(EventForm.AS_USUAL)) {
      typed = typed.with("restoration", asUsual(typed));
    }
    // Bound from a copy, so that a refused form still says "As usual" when its part is corrected.
    Events.Saved saved = events.create(page().form().holding(typed).bind(EventInput.class));
    Event event = saved.event();
    List<Attachment> attached =
        files.isEmpty() ? List.of() : attachments.attach(Holder.EVENT, event.id, files);
    String next =
        typed.text("then").equals("another")
            ? Params.NONE
                .with("kind", event.kind)
                .with("date", event.date)
                .appendedTo("/events/new")
            : event.unit.path();
    return leadTo(next, saved, attached);
  }

  /**
   * A job's schedule decides, whatever is usual for the part. Null leaves the renewal to its rule.
   */
  private @Nullable Restoration asUsual(Params typed) {
    EventKind kind = typed.coded("kind", EventKind.class);
    if (kind != EventKind.MAINTENANCE || !typed.has("job")) {
      return usual.answer(typed.text("serial"), typed.text("component"), kind);
    }
    return LoggedJobs.restoration(typed.text("serial"), typed.text("job")) == Restoration.RENEWED
        ? null
        : Restoration.MINIMAL;
  }

  private static FormPage page() {
    EventKind kind = Params.query().coded("kind", EventKind.class);
    boolean isFailure = kind == null || kind == EventKind.FAILURE;
    return new FormPage(
        isFailure ? "Log a failure" : "Log an event",
        "",
        Form.of(EventForm.forEntry(isFailure))
            .button("Save")
            .button("Save and add another", "another"),
        "/events");
  }
}
