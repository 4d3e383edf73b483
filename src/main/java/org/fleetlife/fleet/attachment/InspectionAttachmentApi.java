package org.fleetlife.fleet.attachment;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Photos and PDFs on storage inspections. Routes under this path are found only in a class that has
 * it.
 */
@Path("/api/v1/storage")
@Tag(name = "Attachments")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class InspectionAttachmentApi {
  private final Attachments attachments;
  private final FileBodies bodies;

  InspectionAttachmentApi(Attachments attachments, FileBodies bodies) {
    this.attachments = attachments;
    this.bodies = bodies;
  }

  @POST
  @Path("inspections/{id}/attachments")
  @Consumes(MediaType.APPLICATION_OCTET_STREAM)
  @ResponseStatus(201)
  @Operation(description = AttachmentApi.UPLOAD)
  @Takes("fileName")
  public Attachment.AttachmentView attachToInspection(@RestPath long id, InputStream body)
      throws IOException {
    return bodies.attach(Holder.INSPECTION, id, body);
  }

  @GET
  @Path("inspections/{id}/attachments")
  @Authenticated
  @Operation(description = AttachmentApi.LIST)
  @Takes("voided")
  public Paged<Attachment.AttachmentView> listAttachmentsOfInspection(@RestPath long id) {
    return attachments.list(Holder.INSPECTION, id, Params.query()).map(Attachment::view);
  }
}
