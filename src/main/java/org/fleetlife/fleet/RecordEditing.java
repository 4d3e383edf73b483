package org.fleetlife.fleet;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Correcting and voiding a record, for any class of pages whose records lie under {@code {id}}. The
 * framework takes a route's roles from the class that declares it, so pages of what only engineers
 * set up narrow them with {@link #isSetUpByEngineers}.
 *
 * @param <T> the record
 * @param <I> its input
 */
public abstract class RecordEditing<T extends StoredRecord, I> {

  protected final RecordPages pages;
  protected final Forms forms;
  protected final Viewer viewer;
  private final Class<T> type;
  private final Class<I> input;

  protected RecordEditing(Class<T> type, Class<I> input, RecordPages pages) {
    this.type = type;
    this.input = input;
    this.pages = pages;
    forms = pages.forms();
    viewer = pages.viewer();
  }

  /** The fields that correct it. */
  protected abstract List<FieldGroup> fields(T record);

  /** Applies a correction that a form has sent. */
  protected abstract Redirect apply(long id, I input);

  /** The input that a correction's form holds. */
  @API(status = INTERNAL)
  protected I read(Form sent) {
    return sent.bind(input);
  }

  protected boolean isSetUpByEngineers() {
    return false;
  }

  @GET
  @Path("{id}/edit")
  @RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
  public Response correctForm(@RestPath long id) {
    return correction(id).response();
  }

  @POST
  @Path("{id}/edit")
  @RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
  public Response correct(@RestPath long id) {
    FormPage page = correction(id);
    return forms.submit(page.form(), page::page, () -> apply(id, read(page.form())));
  }

  @GET
  @Path("{id}/void")
  @RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
  public Response voidForm(@RestPath long id) {
    return RecordPages.voiding(toChange(id)).response();
  }

  protected Response submitVoiding(long id, BiFunction<Long, Revision, T> action) {
    return pages.submitVoiding(toChange(id), revision -> action.apply(id, revision));
  }

  /** The record with this id, or a 404. */
  protected T record(long id) {
    return StoredRecord.load(type, id);
  }

  private FormPage correction(long id) {
    T record = toChange(id);
    return RecordPages.correction(record, fields(record));
  }

  private T toChange(long id) {
    if (isSetUpByEngineers() && !viewer.setsUpFleet()) {
      throw new WebApplicationException(
          "Only an engineer can change this.", Response.Status.FORBIDDEN);
    }
    return record(id);
  }
}
