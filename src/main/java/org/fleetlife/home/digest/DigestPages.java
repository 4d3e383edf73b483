package org.fleetlife.home.digest;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.stream.Stream;
import org.fleetlife.fleet.Site;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Viewer;

/** Where users ask for their daily digest. */
@Path("/account/digest")
@Authenticated
public class DigestPages {
  private static final String PATH = "/account/digest";

  private final Subscriptions subscriptions;
  private final Digests digests;
  private final Viewer viewer;
  private final Forms forms;

  DigestPages(Subscriptions subscriptions, Digests digests, Viewer viewer, Forms forms) {
    this.subscriptions = subscriptions;
    this.digests = digests;
    this.viewer = viewer;
    this.forms = forms;
  }

  @GET
  public Response show() {
    return page(form()).response();
  }

  @POST
  public Response save() {
    Form form = form();
    return forms.attempt(
        form,
        () -> page(form),
        () -> {
          Params typed = form.values();
          subscriptions.change(
              viewer.name(),
              new Subscriptions.DigestChange(
                  typed.has("enabled"), typed.text("address"), typed.text("site")));
          if (!typed.has("then")) {
            return Redirect.to(PATH).saying("Saved.").response();
          }
          digests.sendNow(viewer.name());
          return Redirect.to(PATH).saying("Saved. The digest has been sent.").response();
        });
  }

  private Form form() {
    Subscriptions.DigestSettings settings = subscriptions.of(viewer.name());
    Form form =
        Form.of(
                Field.of(Field.Type.CHECKBOX, "enabled", "Send me the digest").optional(),
                Field.text("address", "Mail address"),
                Field.select(
                    "site",
                    "Due work at",
                    Stream.concat(
                            Stream.of(new Field.Option("", "All sites")), Site.options().stream())
                        .toList()))
            .showing(settings)
            .button("Save");
    return settings.mailIsOn() ? form.button("Save and send one now", "send") : form;
  }

  private Page page(Form form) {
    Subscriptions.DigestSettings settings = subscriptions.of(viewer.name());
    Page page =
        Page.titled("Daily digest")
            .intro(
                "One mail a day tells you of work that is newly due, studies that wait for your"
                    + " review, and plans that no longer hold. On a day with nothing new, none is"
                    + " sent.");
    page.add(
        MailServer.configured()
            .map(
                server -> Blocks.text("It goes out at " + server.hour() + ":00, the depot's time."))
            .orElseGet(
                () ->
                    Blocks.notice(
                        Tone.CAUTION,
                        "Mail is off, as no SMTP server is configured. Your choice is kept until an"
                            + " admin sets one.")));
    if (settings.failure() != null && form.faults().isEmpty()) {
      page.add(
          Blocks.notice(
              Tone.BAD,
              "The last digest is still to be sent, and nothing in it is lost. "
                  + settings.failure()));
    }
    Instant sent = settings.lastSent();
    if (sent != null) {
      page.add(Blocks.text("The last one was sent on " + Dates.format(sent) + "."));
    }
    return page.add(Blocks.form(form, "", "/account"));
  }
}
