package org.fleetlife.home.spend;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** Hiding words of a type's notes, and joining several under one name. */
@API(status = INTERNAL)
@Path("/types/{id}/words")
@RolesAllowed(Roles.ENGINEER)
public class WordPages {
  private static final int WORDS_SHOWN = 30;

  private final WordRules rules;
  private final SpendPanel panel;
  private final Forms forms;
  private final Viewer viewer;

  WordPages(WordRules rules, SpendPanel panel, Forms forms, Viewer viewer) {
    this.rules = rules;
    this.panel = panel;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  public Response show(@RestPath long id) {
    return page(StoredRecord.load(EquipmentType.class, id), form()).response();
  }

  @POST
  public Response change(@RestPath long id) {
    EquipmentType type = StoredRecord.load(EquipmentType.class, id);
    Form form = form();
    return forms.submit(
        form,
        () -> page(type, form),
        () -> {
          Params typed = form.values();
          rules.change(
              type,
              new WordRules.WordChange(
                  typed.coded("then", WordRules.WordAction.class),
                  typed.text("words"),
                  typed.text("name")),
              viewer.name());
          return Redirect.to(type.path() + "/words").saying("That is kept.");
        });
  }

  private static Form form() {
    return Form.of(
            Field.text("words", "Words")
                .hint("Parted by spaces or commas. Each stands for all its forms."),
            Field.text("name", "Join them under the name")
                .optional()
                .hint("Such as “cylinder”, for cyl, cylinder and ram."))
        .button("Join them", WordRules.WordAction.JOIN.code())
        .button("Hide them", WordRules.WordAction.HIDE.code())
        .button("Restore them", WordRules.WordAction.RESTORE.code());
  }

  private Page page(EquipmentType type, Form form) {
    Spend words = panel.spend(new Spending.Events(type.id, null, null, null), Spend.By.WORD);
    return Page.titled("Words of " + type.name)
        .intro(
            "The words come from the notes of events. Hide a word that names no part, or join"
                + " several that name the same one. No record changes.")
        .action(Link.to("Back to the type", type.path() + "?by=word#spend"))
        .add(Blocks.form(form, "", ""))
        .add(
            Blocks.table(
                Table.of(
                    "Hidden and joined",
                    List.of("Word", "Counts as"),
                    rules.of(type.id).stream()
                        .map(
                            rule ->
                                List.of(
                                    Cell.text(rule.word()),
                                    Cell.text(requireNonNullElse(rule.name(), "(hidden)"))))
                        .toList()),
                "No word is hidden or joined yet."))
        .add(
            Pareto.of(
                    "The dearest words",
                    words,
                    Spend.By.WORD,
                    Params.NONE.with("type", type.name),
                    WORDS_SHOWN)
                .block());
  }
}
