package org.fleetlife.web;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Quantities;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;

/** A page in the application's layout: a title, buttons, and blocks from top to bottom. */
public final class Page {
  private final String title;
  private final List<Link> actions = new ArrayList<>();
  private final List<Cell> badges = new ArrayList<>();
  private final List<String> blocks = new ArrayList<>();
  private String intro = "";

  private Page(String title) {
    this.title = title;
  }

  public static Page titled(String title) {
    return new Page(title);
  }

  public Page intro(String text) {
    intro = text;
    return this;
  }

  public Page badge(String text, Tone tone) {
    badges.add(Cell.badge(text, tone));
    return this;
  }

  public Page action(Link link) {
    return actionIf(true, link);
  }

  public Page actionIf(boolean allowed, Link link) {
    if (allowed) {
      actions.add(link);
    }
    return this;
  }

  /** Adds one of the {@link Blocks}, or a template of the feature's own. */
  public Page add(TemplateInstance block) {
    blocks.add(block.render());
    return this;
  }

  /** Adds a row of search fields, holding what the query string gives them. */
  public Page filter(Field... fields) {
    Form form = Form.of(Arrays.stream(fields).map(Page::withAll).toArray(Field[]::new));
    return add(Blocks.filter(form.with(Params.query()).button("Search")));
  }

  /** In a search, a select left empty means all, and says so. */
  private static Field withAll(Field field) {
    boolean lacksAll =
        field.type() == Field.Type.SELECT
            && !field.required()
            && field.options().stream().noneMatch(option -> option.value().isEmpty());
    return lacksAll ? field.withBlank("All") : field;
  }

  /** Adds one page of a list as a table, with links to the pages around it. */
  public <T> Page list(
      Paged<T> items, List<String> headings, Function<T, List<Cell>> row, String empty) {
    add(Blocks.table(Table.of("", headings, items.map(row).items()), empty));
    return pager(items.page(), items.hasNext());
  }

  /** Adds links to the pages around this one, where there are any. */
  public Page pager(int page, boolean hasNext) {
    return page == 1 && !hasNext
        ? this
        : add(
            Blocks.pager(
                page, page == 1 ? "" : pageLink(page - 1), hasNext ? pageLink(page + 1) : ""));
  }

  public Response response() {
    return response(Response.Status.OK.getStatusCode());
  }

  public Response response(int status) {
    return html(status, Blocks.page(this));
  }

  /** A response of one template alone, as htmx asks for. */
  public static Response html(int status, TemplateInstance template) {
    return Response.status(status)
        .type("text/html;charset=UTF-8")
        .entity(Quantities.inPage(template.render()))
        .build();
  }

  public String title() {
    return title;
  }

  public String introduction() {
    return intro;
  }

  public List<Link> actions() {
    return actions;
  }

  public List<Cell> badges() {
    return badges;
  }

  public List<String> blocks() {
    return blocks;
  }

  private static String pageLink(int page) {
    return Params.query().with("page", page).appendedTo("");
  }
}
