package org.fleetlife.fleet.attachment;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** Photos and PDFs on events and run-ins, and what can be done with any attachment. */
@Path("/api/v1")
@Tag(name = "Attachments")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class AttachmentApi {
  static final String UPLOAD = "The body is a JPEG, a PNG or a PDF of up to 20 MB.";
  static final String LIST = "The oldest comes first.";

  private final Attachments attachments;
  private final Contents contents;
  private final FileBodies bodies;

  AttachmentApi(Attachments attachments, Contents contents, FileBodies bodies) {
    this.attachments = attachments;
    this.contents = contents;
    this.bodies = bodies;
  }

  /** An attachment, and whether its bytes still have the hash that the trail recorded. */
  public record CheckedAttachment(
      @JsonUnwrapped Attachment.AttachmentView attachment, boolean intact) {}

  @POST
  @Path("events/{id}/attachments")
  @Consumes(MediaType.APPLICATION_OCTET_STREAM)
  @ResponseStatus(201)
  @Operation(description = UPLOAD)
  @Takes("fileName")
  public Attachment.AttachmentView attachToEvent(@RestPath long id, InputStream body)
      throws IOException {
    return bodies.attach(Holder.EVENT, id, body);
  }

  @GET
  @Path("events/{id}/attachments")
  @Authenticated
  @Operation(description = LIST)
  @Takes("voided")
  public Paged<Attachment.AttachmentView> listAttachmentsOfEvent(@RestPath long id) {
    return attachments.list(Holder.EVENT, id, Params.query()).map(Attachment::view);
  }

  @POST
  @Path("run-ins/{id}/attachments")
  @Consumes(MediaType.APPLICATION_OCTET_STREAM)
  @ResponseStatus(201)
  @Operation(description = UPLOAD)
  @Takes("fileName")
  public Attachment.AttachmentView attachToRunIn(@RestPath long id, InputStream body)
      throws IOException {
    return bodies.attach(Holder.RUN_IN, id, body);
  }

  @GET
  @Path("run-ins/{id}/attachments")
  @Authenticated
  @Operation(description = LIST)
  @Takes("voided")
  public Paged<Attachment.AttachmentView> listAttachmentsOfRunIn(@RestPath long id) {
    return attachments.list(Holder.RUN_IN, id, Params.query()).map(Attachment::view);
  }

  @GET
  @Path("attachments/{id}")
  @Authenticated
  @Operation(summary = "The file's bytes, as they were attached")
  public Response downloadAttachment(@RestPath long id) {
    return contents.download(StoredRecord.load(Attachment.class, id));
  }

  @GET
  @Path("attachments/{id}/details")
  @Authenticated
  @Operation(summary = "Its name, size and hash, and whether its bytes still match the trail")
  public CheckedAttachment checkAttachment(@RestPath long id) {
    Attachment attachment = StoredRecord.load(Attachment.class, id);
    return new CheckedAttachment(attachment.view(), contents.intact(attachment));
  }

  @POST
  @Path("attachments/{id}/void")
  public Attachment.AttachmentView voidAttachment(@RestPath long id, Revision.Voiding input) {
    return attachments.voidAttachment(id, input).view();
  }
}
