package org.fleetlife.fleet;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Viewer;

/** What the pages of every record share: its heading, its history, and correcting or voiding it. */
@ApplicationScoped
public class RecordPages {
  /** For lists: shows the voided records in place of the others. */
  public static final Field VOIDED =
      Field.select(
          "voided",
          "Show",
          List.of(new Field.Option("", "Current"), new Field.Option("true", "Voided")));

  private final AuditTrail trail;
  private final Sql sql;
  private final Forms forms;
  private final Viewer viewer;

  RecordPages(AuditTrail trail, Sql sql, Forms forms, Viewer viewer) {
    this.sql = sql;
    this.trail = trail;
    this.forms = forms;
    this.viewer = viewer;
  }

  Forms forms() {
    return forms;
  }

  Viewer viewer() {
    return viewer;
  }

  /** The condition that {@link #VOIDED} asks for, on a column or property that holds the reason. */
  public static Where current(String voidReason, Params query) {
    return new Where()
        .always(voidReason + (query.text("voided").equals("true") ? " is not null" : " is null"));
  }

  /**
   * The top of a record's page. Its buttons lead to {@code edit} and {@code void} under its path.
   */
  public static Page top(StoredRecord record, boolean mayChange, Link... actions) {
    Page page = Page.titled(record.describe());
    if (record.voidReason != null) {
      return page.badge("Voided", Tone.BAD)
          .add(
              Blocks.notice(
                  Tone.CAUTION,
                  "This record counts nowhere. It was voided with the reason: "
                      + record.voidReason));
    }
    Arrays.stream(actions).forEach(action -> page.actionIf(mayChange, action));
    // A unit's page opens after each event is saved, where a bare "Void" would seem to mean that
    // event.
    String what = record instanceof Unit ? " the unit" : "";
    return page.actionIf(mayChange, Link.to("Correct" + what, record.path() + "/edit"))
        .actionIf(mayChange, Link.to("Void" + what, record.path() + "/void"));
  }

  /** The form that corrects a record: these fields, filled from its view, and a reason. */
  public static FormPage correction(StoredRecord record, List<FieldGroup> groups) {
    List<FieldGroup> all = new ArrayList<>(groups);
    all.add(
        FieldGroup.of(
            "", Field.text("reason", "Reason for the correction"), Field.hidden("version")));
    return new FormPage(
        "Correct: " + record.describe(),
        "The earlier values stay in the audit trail.",
        Form.of(all).holding(Params.NONE).showing(record.view()).button("Save the correction"),
        record.path());
  }

  public static FormPage voiding(StoredRecord record) {
    return new FormPage(
        "Void: " + record.describe(),
        "A voided record stays on file, and counts in no list, export or new study. This cannot be"
            + " undone.",
        Form.of(Field.text("reason", "Reason"), Field.hidden("version"))
            .showing(record.view())
            .button("Void the " + record.noun()),
        record.path());
  }

  public static Redirect saved(StoredRecord record) {
    return Redirect.to(record.path()).saying(record.voidReason == null ? "Saved." : "Voided.");
  }

  /** Carries out the form of {@link #voiding}. */
  public Response submitVoiding(StoredRecord record, Function<Revision, StoredRecord> action) {
    return forms.submit(
        voiding(record), Revision.Voiding.class, input -> saved(action.apply(input)));
  }

  /** Who entered and changed the record. For one that came in a file, the import stands first. */
  public TemplateInstance changes(StoredRecord record) {
    List<List<Cell>> rows = new ArrayList<>(origin(record));
    trail.about(record.noun(), record.id).stream()
        .map(
            entry ->
                List.of(
                    Cell.text(Dates.format(entry.at())),
                    Cell.text(entry.actor()),
                    Cell.text(entry.action()),
                    Cell.text(entry.differences()),
                    Cell.text(entry.reason())))
        .forEach(rows::add);
    return Blocks.table(
        Table.of(
            rows.isEmpty() ? "" : "Changes to this record",
            List.of("When", "Who", "What", "Change", "Reason"),
            rows),
        "");
  }

  private List<List<Cell>> origin(StoredRecord record) {
    Class<?> loaded = record.getClass();
    // A record that was first met through another is of a generated subclass.
    Class<?> type = loaded.isAnnotationPresent(Entity.class) ? loaded : loaded.getSuperclass();
    jakarta.persistence.Table named = type.getAnnotation(jakarta.persistence.Table.class);
    String table =
        named == null ? type.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "_") : named.name();
    // Through JSON, as only the tables that can be imported have the column.
    return sql.list(
        "select at, author, file_name, id from import where id = (select (to_jsonb(t) ->>"
            + " 'import_id')::bigint from "
            + table
            + " t where id = ?)",
        row ->
            List.of(
                Cell.text(Dates.format(Sql.instant(row, 1))),
                Cell.text(row.getString(2)),
                Cell.text("imported"),
                Cell.link("From " + row.getString(3), "/imports/" + row.getLong(4)),
                Cell.text("")),
        record.id);
  }
}
