package org.fleetlife.home.due;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Table;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** Where users make and revoke their calendar addresses. */
@API(status = INTERNAL)
@Path(CalendarPages.PATH)
@Authenticated
public class CalendarPages {
  static final String PATH = "/due/calendars";

  private final CalendarAddresses addresses;

  private final Forms forms;
  private final Viewer viewer;

  CalendarPages(CalendarAddresses addresses, Forms forms, Viewer viewer) {
    this.addresses = addresses;

    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  public Response list() {
    return page(form().with(Params.query())).response();
  }

  @POST
  public Response create() {
    Form form = form();
    return forms.attempt(
        form,
        () -> page(form),
        () -> {
          CalendarAddresses.NewCalendarAddress made =
              addresses.create(viewer.name(), DueFilter.of(form.values()));
          return Page.titled("Your new calendar address")
              .intro("Copy it now: it is not shown again. Paste it where your calendar subscribes.")
              .action(Link.primary("Done", PATH))
              .add(Blocks.facts(List.of(Fact.of("Address", made.url()))))
              .add(Blocks.text(made.shows() + ". Whoever has the address can read that work."))
              .response();
        });
  }

  @GET
  @Path("{id}/revoke")
  public Response revokeForm(@RestPath long id) {
    return new FormPage(
            "Revoke this address?",
            "Calendars that subscribe to it get nothing more. This cannot be undone.",
            Form.of().button("Revoke the address"),
            PATH)
        .response();
  }

  @POST
  @Path("{id}/revoke")
  public Response revoke(@RestPath long id) {
    return forms
        .once(
            () -> {
              addresses.revoke(viewer.name(), id);
              return Redirect.to(PATH).saying("The address is revoked.");
            })
        .response();
  }

  private static Form form() {
    return Form.of(
            Stream.concat(
                    DueFilter.fields(), Stream.of(DueFilter.stateField(), DueFilter.horizon()))
                .toArray(Field[]::new))
        .button("Make the address");
  }

  private Page page(Form form) {
    List<List<Cell>> rows =
        addresses.of(viewer.name()).stream()
            .map(
                address ->
                    List.of(
                        Cell.text(address.shows()),
                        Cell.text(Dates.format(address.createdAt())),
                        Cell.link("Revoke", PATH + "/" + address.id() + "/revoke")))
            .toList();
    return Page.titled("Calendar addresses")
        .intro(
            "A calendar that subscribes to an address keeps up with the due list. The address is"
                + " secret, and reads only the work that you choose here. An empty choice means"
                + " all.")
        .add(Blocks.form(form, PATH, "/due"))
        .add(Blocks.heading("Your addresses", List.of()))
        .add(
            Blocks.table(
                Table.of("", List.of("Shows", "Made", "Action"), rows), "You have none yet."));
  }
}
