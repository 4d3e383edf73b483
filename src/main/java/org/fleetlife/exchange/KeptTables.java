package org.fleetlife.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fleetlife.model.Refusal;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Viewer;

/** Keeps the table of a study that is being set up, and gives it the import's own mapping step. */
@ApplicationScoped
public class KeptTables {

  private final Uploads uploads;
  private final MappingStep step;
  private final Mappings mappings;
  private final Viewer viewer;

  KeptTables(Uploads uploads, MappingStep step, Mappings mappings, Viewer viewer) {
    this.uploads = uploads;
    this.step = step;
    this.mappings = mappings;
    this.viewer = viewer;
  }

  /** A table with its mapping so far. */
  public record Kept(long id, String name, Map<String, String> parameters) {}

  /** Gives its id. It is the present user's alone, and is dropped after a week. */
  public long keep(TableShape shape, String name, Map<String, String> parameters, byte[] content) {
    return uploads.store(
        viewer.name(), shape.id(), name, parameters, new ByteArrayInputStream(content));
  }

  public Optional<Kept> find(TableShape shape, long id) {
    return upload(shape, id).map(upload -> new Kept(id, upload.fileName(), upload.parameters()));
  }

  public byte[] content(TableShape shape, long id) {
    try (ScratchFile file = new ScratchFile()) {
      return Files.readAllBytes(uploads.fetch(require(shape, id), file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The parameters of the mapping saved under this name; none for an empty name. */
  public Map<String, String> saved(TableShape shape, String name) {
    return mappings.find(shape.id(), name);
  }

  public List<String> savedNames(TableShape shape) {
    return mappings.names(shape.id());
  }

  /** Adds the mapping step to a page. */
  public Page mappingPage(Page page, TableShape shape, long id) {
    return show(page, shape, step.form(require(shape, id), shape));
  }

  /**
   * Takes the mapping that was sent.
   *
   * @param here the address of the step
   * @param next tries the mapping, and says where to go on; its refusal is shown on the step
   */
  public Response map(
      Page page,
      TableShape shape,
      long id,
      String here,
      Function<Map<String, String>, Redirect> next) {
    Params sent = Params.posted();
    MappingStep.Taken taken = step.take(require(shape, id), shape, sent);
    MappingForm form = taken.form();
    if (taken.again()) {
      return Redirect.to(here + taken.anchor()).response();
    }
    try {
      if (form.isComplete()) {
        Redirect onward = next.apply(taken.parameters());
        if (sent.has(Mappings.SAVE_AS)) {
          mappings.save(shape.id(), sent.text(Mappings.SAVE_AS), taken.parameters());
        }
        return onward.response();
      }
    } catch (Refusal refusal) {
      form.addGaps(refusal.problems());
    }
    form.showGaps();
    form.keep(Mappings.SAVE_AS, sent);
    return show(page, shape, form).response(Forms.REFUSED);
  }

  private static Page show(Page page, TableShape shape, MappingForm form) {
    List<Field> fields = new ArrayList<>(shape.settings());
    fields.add(Mappings.nameField("table"));
    form.ask(new FieldGroup("", fields, false));
    return MappingStep.show(page, form, "");
  }

  private Optional<Upload> upload(TableShape shape, long id) {
    return uploads.find(id, viewer.name()).filter(upload -> upload.tableId().equals(shape.id()));
  }

  private Upload require(TableShape shape, long id) {
    return upload(shape, id)
        .orElseThrow(
            () -> new NotFoundException("That table is no longer kept. Choose its file again."));
  }
}
