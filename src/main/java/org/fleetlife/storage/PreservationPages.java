package org.fleetlife.storage;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fleetlife.report.Dates;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.RestPath;

/** The form that logs a re-preservation. */
@Path("/storage/lots/{id}/preserve")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class PreservationPages {
  static final Field METHOD =
      Field.text("preservation", "Preservation method")
          .optional()
          .hint(
              "Such as “Grease” or “Sealed with desiccant”. Lots with the same words are compared"
                  + " as one group.");

  private final Preservations preservations;
  private final Forms forms;

  PreservationPages(Preservations preservations, Forms forms) {
    this.preservations = preservations;
    this.forms = forms;
  }

  @GET
  public Response form(@RestPath long id) {
    return page(Lot.current(id)).response();
  }

  @POST
  public Response preserve(@RestPath long id) {
    return forms.submit(
        page(Lot.current(id)),
        Preservations.PreservationInput.class,
        input ->
            Redirect.to(preservations.preserve(id, input).path())
                .saying(
                    "Re-preserved. The units are now in this new lot, and their time in storage"
                        + " starts again."));
  }

  private static FormPage page(Lot lot) {
    return new FormPage(
        "Re-preserve: " + lot.describe(),
        "All units still in the lot start a new stay in storage. If some have failed, record that"
            + " inspection first.",
        Form.of(
                Field.date("date", "Date").initial(Dates.today().toString()),
                METHOD.initial(requireNonNullElse(lot.preservation, "")),
                Field.of(Field.Type.CHECKBOX, "foundSound", "All were inspected, and found sound")
                    .optional()
                    .hint("Studies count units as sound only up to their last inspection."))
            .button("Save"),
        lot.path());
  }
}
