package org.fleetlife.exchange;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fleetlife.exchange.load.BadRows;
import org.fleetlife.exchange.load.Catalog;
import org.fleetlife.exchange.load.ImportResult;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Findings;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Problem;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;

/** What the check of an upload found: progress, questions, problems, or the rows as understood. */
record CheckPage(Upload upload, RecordTable table) {
  private static final Column LINE = Column.number("line");

  /** The places between groups of three digits, before any point. */
  private static final Pattern THOUSANDS = Pattern.compile("(?<=^-?\\d{1,15})(?=(\\d{3})+(\\.|$))");

  static final String ATTEMPT = "attempt";
  static final String REMEMBER = "remember";

  Response response() {
    if (upload.busy()) {
      // A header, not a script, so that the page renews itself in any browser. It names the
      // address, since a browser only scrolls where the present one has a fragment.
      return Response.fromResponse(progress().response())
          .header("Refresh", "1; url=" + upload.checkPath())
          .build();
    }
    if (upload.started() || upload.report() == null) {
      return page(2)
          .add(
              Blocks.notice(
                  Tone.CAUTION, "The work on this file was interrupted. Nothing of it was stored."))
          .add(Blocks.button("Check the file again", upload.checkPath()))
          .response();
    }
    ImportResult result = upload.result().orElse(null);
    if (result == null) {
      return refused().response();
    }
    ImportResult.OpenUsage open = result.openUsage();
    return (open == null ? preview(commitForm()) : askUsageUnit(open)).response();
  }

  Form commitForm() {
    List<FieldGroup> groups = new ArrayList<>();
    openStart().map(StartQuestion::fields).ifPresent(groups::add);
    List<Field> fields = new ArrayList<>();
    fields.add(Mappings.nameField("file"));
    boolean remembered = BadRows.areSkipped(upload.parameters());
    if (leftOut() > 0 || remembered) {
      fields.add(
          Field.of(
                  Field.Type.CHECKBOX,
                  REMEMBER,
                  "With the saved mapping, always leave bad rows out")
              .optional()
              .initial(String.valueOf(remembered)));
    }
    fields.add(Field.hidden(ATTEMPT).initial(String.valueOf(upload.attempt())));
    groups.add(new FieldGroup("", fields, false));
    return Form.of(groups)
        .button(leftOut() == 0 || remembered ? "Import the file" : "Import the sound rows");
  }

  /** How many rows the check could not take. */
  long leftOut() {
    return upload.result().map(ImportResult::leftOutCount).orElse(0L);
  }

  Optional<ImportResult.OpenStart> openStart() {
    return upload.result().map(ImportResult::openStart);
  }

  Page preview(Form commit) {
    Upload.Report report = requireNonNull(upload.report());
    ImportResult result = requireNonNull(report.result());
    List<String> warnings = new ArrayList<>(result.warnings());
    openStart().ifPresent(asked -> warnings.remove(asked.warning()));
    boolean nothing = result.created() + result.updated() + result.voided() == 0;
    Page page = outcome();
    if (leftOut() == 0) {
      page.add(
              Blocks.notice(
                  nothing ? Tone.INFO : Tone.GOOD,
                  nothing
                      ? "The file holds nothing new."
                      : "The file can be imported. Nothing is stored yet."))
          .add(ExchangeBlocks.counts(result));
    } else {
      offerSoundRows(page, result);
    }
    return page.add(ExchangeBlocks.warnings(warnings))
        .add(Blocks.table(rows(report.rows()), ""))
        .add(Blocks.form(commit, upload.path() + "/commit", "/imports"));
  }

  private void offerSoundRows(Page page, ImportResult result) {
    String offer =
        BadRows.areSkipped(upload.parameters())
            ? "%s can be imported. The mapping leaves out %s with problems."
            : "%s can be imported, if you leave out %s with problems.";
    page.action(Link.to("Upload the mended file", mendedPath()))
        .add(
            Blocks.notice(
                Tone.CAUTION,
                offer.formatted(
                        Numbers.count(result.rowCount(), "row"), Numbers.count(leftOut(), "row"))
                    + " What is left out stays with the import, to be mended and sent again."
                    + " Nothing is stored yet."))
        .add(ExchangeBlocks.counts(result))
        .add(problemsHeading())
        .add(Blocks.table(Causes.table(upload.badRows()), ""));
    if (upload.badRows().size() < leftOut()) {
      page.add(
          Blocks.text(
              "These are the first "
                  + Numbers.count(upload.badRows().size())
                  + ". The import's page will have them all."));
    }
  }

  private Page askUsageUnit(ImportResult.OpenUsage open) {
    Field question =
        Field.choice(
                Field.Type.RADIO,
                ReadOptions.VALUE + Catalog.USAGE_UNIT.name(),
                "What are the readings in?",
                Coded.options(new UsageUnit[] {UsageUnit.KM, UsageUnit.MILES, UsageUnit.HOURS}))
            .hint(open.grounds());
    return ask(outcome(), List.of(question));
  }

  private Page ask(Page page, List<Field> questions) {
    return page.add(
            Blocks.notice(Tone.CAUTION, "Fleetlife does not guess. Say how the file is meant."))
        .add(
            Blocks.form(
                Form.of(questions.toArray(Field[]::new)).button("Check the file again"),
                upload.checkPath(),
                ""));
  }

  private String mendedPath() {
    return "/imports/new?table=" + upload.tableId() + "&like=" + upload.id();
  }

  private TemplateInstance problemsHeading() {
    return Blocks.heading(
        "Problems", List.of(Link.to("Download them all", upload.path() + "/problems.csv")));
  }

  private Page outcome() {
    return page(2).action(Link.to("Change the mapping", upload.path()));
  }

  private Page page(int step) {
    return ExchangeBlocks.step(step, table, upload.fileName());
  }

  private Page progress() {
    boolean importing = upload.stage() == Upload.Stage.IMPORTING;
    long total = importing ? upload.result().map(ImportResult::rowCount).orElse(0L) : 0;
    String text =
        upload.rowsRead() == 0
            ? "Opening the file, or waiting for other large work."
            : (importing ? "Importing: " : "Checking: ")
                + Numbers.count(upload.rowsRead())
                + (total > 0 ? " of " + Numbers.count(total) : "")
                + " rows read.";
    return page(importing ? 3 : 2).add(ExchangeBlocks.progress(text, upload.rowsRead(), total));
  }

  private Page refused() {
    Page page = outcome();
    List<Problem> faults = new ArrayList<>(upload.problems());
    List<Field> questions = new ArrayList<>();
    for (Field setting : ReadOptions.fields()) {
      if (!MappingForm.LAYOUT.contains(setting.name())) {
        faults.stream()
            .filter(problem -> problem.field().equals(setting.name()))
            .findFirst()
            .ifPresent(problem -> questions.add(question(setting, problem)));
        faults.removeIf(problem -> problem.field().equals(setting.name()));
      }
    }
    if (!questions.isEmpty()) {
      ask(page, questions);
    }
    if (faults.isEmpty()) {
      return page;
    }
    faults.removeIf(Findings::isStop);
    long inRows = faults.stream().filter(problem -> problem.line() != null).count();
    String count =
        Numbers.count(inRows > 0 ? inRows : faults.size(), "problem")
            + (upload.problems().stream().anyMatch(Findings::isStop) ? " or more" : "");
    return page.action(Link.primary("Upload the mended file", mendedPath()))
        .action(Link.to("Upload another file", "/imports/new?table=" + upload.tableId()))
        .add(
            Blocks.notice(
                Tone.BAD,
                "Found "
                    + count
                    + ", so nothing was stored. Change the mapping, or mend the file and upload it"
                    + " again."))
        .add(problemsHeading())
        .add(Blocks.table(Causes.table(Causes.of(faults)), ""));
  }

  /** Offers the choices that the reader's message leaves open, under the cell that raised it. */
  private static Field question(Field setting, Problem problem) {
    String message = problem.message();
    int advice = message.lastIndexOf(" Set " + setting.name());
    if (advice < 0) {
      return Field.choice(Field.Type.RADIO, setting.name(), setting.label(), setting.options())
          .hint(message);
    }
    return Field.choice(
        Field.Type.RADIO,
        setting.name(),
        "Line " + problem.line() + ": " + message.substring(0, advice),
        setting.options().stream()
            .filter(option -> message.indexOf(" " + option.value() + " ", advice) > 0)
            .toList());
  }

  /** The columns that are empty in all of these rows are left out. */
  private Table rows(List<List<String>> texts) {
    List<Column> columns = new ArrayList<>(List.of(LINE));
    columns.addAll(table.columns());
    List<Integer> filled =
        IntStream.range(0, columns.size())
            .filter(i -> texts.stream().anyMatch(row -> !row.get(i).isEmpty()))
            .boxed()
            .toList();
    return Table.of(
        texts.isEmpty() ? "" : "The first rows, as understood",
        filled.stream().map(i -> ExchangeBlocks.label(columns.get(i).name())).toList(),
        texts.stream()
            .map(row -> filled.stream().map(i -> cell(columns.get(i), row.get(i))).toList())
            .toList());
  }

  /**
   * Numbers keep every digit. They are grouped by spaces, so that a misread point or comma would
   * show, and yet no reading looks like a year.
   */
  private static Cell cell(Column column, String text) {
    return switch (column.type()) {
      case NUMBER ->
          new Cell(
              column.equals(LINE) ? text : THOUSANDS.matcher(text).replaceAll("\u00a0"),
              text.matches("[-\\d.]+") ? Double.valueOf(text) : null,
              null,
              null);
      case CHOICE -> Cell.text(ExchangeBlocks.label(column, text));
      case TEXT, DATE -> Cell.text(text);
    };
  }
}
