package org.fleetlife.fleet.attachment;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.model.Require;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of attachments. */
@Path("/attachments")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class AttachmentPages {
  private final Attachments attachments;
  private final Contents contents;
  private final HeavyWork work;
  private final RecordPages pages;
  private final Forms forms;
  private final Viewer viewer;

  AttachmentPages(
      Attachments attachments,
      Contents contents,
      HeavyWork work,
      RecordPages pages,
      Forms forms,
      Viewer viewer) {
    this.attachments = attachments;
    this.contents = contents;
    this.work = work;
    this.pages = pages;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    Attachment attachment = attachment(id);
    StoredRecord record = attachment.record();
    boolean intact = contents.intact(attachment);
    Page page =
        RecordPages.top(attachment, false)
            .badge(intact ? "Matches the trail" : "Altered", intact ? Tone.GOOD : Tone.BAD)
            .actionIf(intact, Link.primary("Download", attachment.path() + "/file"))
            .actionIf(
                viewer.entersRecords() && attachment.voidReason == null,
                Link.to("Void", attachment.path() + "/void"))
            .add(
                Blocks.facts(
                    List.of(
                        new Fact("Attached to", Cell.link(record.describe(), record.path())),
                        Fact.of("Size", attachment.size()),
                        Fact.of("SHA-256", attachment.sha256))));
    if (!intact) {
      page.add(Blocks.notice(Tone.BAD, Contents.ALTERED));
    } else if (attachment.photo()) {
      page.add(AttachmentPanel.Templates.photo(attachment));
    }
    return page.add(pages.changes(attachment)).response();
  }

  @GET
  @Path("{id}/file")
  @Authenticated
  public Response file(@RestPath long id) {
    return contents.download(attachment(id));
  }

  @GET
  @Path("{id}/preview")
  @Authenticated
  public Response preview(@RestPath long id) {
    return contents.preview(id);
  }

  /** The query string names the record: {@code ?to=event&id=7}. */
  @GET
  @Path("new")
  public Response attachForm() {
    return attachPage(holder().load(recordId())).response();
  }

  @POST
  @Path("new")
  public Response attach() {
    StoredRecord record = holder().load(recordId());
    FormPage page = attachPage(record);
    return forms.attempt(
        page.form(),
        page::page,
        () -> {
          List<Attachment> attached =
              attachments.attach(holder(), record.id, Arrival.required(work));
          return Redirect.to(record.path())
              .saying("Attached: " + Numbers.count(attached.size(), "file") + ".")
              .response();
        });
  }

  @GET
  @Path("{id}/void")
  public Response voidForm(@RestPath long id) {
    return RecordPages.voiding(attachment(id)).response();
  }

  @POST
  @Path("{id}/void")
  public Response voidAttachment(@RestPath long id) {
    return pages.submitVoiding(
        attachment(id), revision -> attachments.voidAttachment(id, revision));
  }

  private static FormPage attachPage(StoredRecord record) {
    return new FormPage(
        "Attach to: " + record.describe(),
        "An attachment stays on file. A wrong one can be voided, but not erased.",
        Form.of(
                Arrival.field("Photos or PDFs")
                    .hint("JPEG, PNG or PDF, up to " + Arrival.MOST_MEGABYTES + " MB each."))
            .button("Attach"),
        record.path());
  }

  private static Holder holder() {
    return Require.given("to", Params.query().coded("to", Holder.class));
  }

  private static long recordId() {
    return Require.given("id", Params.query().id("id"));
  }

  private static Attachment attachment(long id) {
    return StoredRecord.load(Attachment.class, id);
  }
}
