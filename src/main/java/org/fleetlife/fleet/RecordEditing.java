package org.fleetlife.fleet;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/**
 * The routes that correct a record, and the form that voids it, for any class of pages whose
 * records lie under {@code {id}}. The framework takes a route's roles from the class that declares
 * it, so pages of what only engineers set up narrow them with {@link #isSetUpByEngineers}.
 *
 * @param <I> the record's input
 */
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public abstract class RecordEditing<I> {
  private final Class<? extends StoredRecord> type;
  private final Class<I> input;
  private final Forms forms;
  private final Viewer viewer;

  protected RecordEditing(
      Class<? extends StoredRecord> type, Class<I> input, Forms forms, Viewer viewer) {
    this.type = type;
    this.input = input;
    this.forms = forms;
    this.viewer = viewer;
  }

  protected abstract FormPage correction(long id);

  /** Applies a correction that a form has sent. */
  protected abstract Redirect apply(long id, I input);

  protected boolean isSetUpByEngineers() {
    return false;
  }

  @GET
  @Path("{id}/edit")
  public Response correctForm(@RestPath long id) {
    requireRole();
    return correction(id).response();
  }

  @POST
  @Path("{id}/edit")
  public Response correct(@RestPath long id) {
    requireRole();
    return forms.submit(correction(id), input, sent -> apply(id, sent));
  }

  @GET
  @Path("{id}/void")
  public Response voidForm(@RestPath long id) {
    requireRole();
    return RecordPages.voiding(StoredRecord.load(type, id)).response();
  }

  private void requireRole() {
    if (isSetUpByEngineers() && !viewer.setsUpFleet()) {
      throw new WebApplicationException(
          "Only an engineer can change this.", Response.Status.FORBIDDEN);
    }
  }
}
