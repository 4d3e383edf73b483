package org.fleetlife.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlife.exchange.load.Catalog;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Problem;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;

/** The step in which a person maps an uploaded file, for an import and for a study alike. */
@ApplicationScoped
class MappingStep {
  private static final String METER = ReadOptions.COLUMN + "meter";
  private static final String USAGE_UNIT = ReadOptions.VALUE + Catalog.USAGE_UNIT.name();

  private final Uploads uploads;

  MappingStep(Uploads uploads) {
    this.uploads = uploads;
  }

  /**
   * What came of a form that was sent.
   *
   * @param again the answers have brought up new fields, so the form is to be shown afresh
   * @param anchor where on its page those are
   */
  record Taken(MappingForm form, Map<String, String> parameters, boolean again, String anchor) {}

  MappingForm form(Upload upload, TableShape table) {
    try (ScratchFile file = new ScratchFile()) {
      return new MappingForm(table, uploads.fetch(upload, file), upload.parameters(), true);
    }
  }

  /** Stores what was sent as the upload's mapping. */
  Taken take(Upload upload, TableShape table, Params posted) {
    Params sent = CodeFields.withNewCode(table.columns(), posted);
    try (ScratchFile file = new ScratchFile()) {
      Path path = uploads.fetch(upload, file);
      Map<String, String> before = upload.parameters();
      boolean hasFilters = sent.values().containsKey(ReadOptions.FILTER_BY);
      MappingForm shown = new MappingForm(table, path, before, true);
      FilterFields offered = hasFilters ? shown.filters() : null;
      // Codes that this file lacks stay in the mapping, for the next one.
      Map<String, String> kept = new TreeMap<>(before);
      kept.keySet()
          .removeIf(
              name ->
                  sent.values().containsKey(name)
                      || name.equals(ReadOptions.SHEET)
                      || (hasFilters && ReadOptions.base(name).startsWith(ReadOptions.ONLY)));
      Map<String, String> parameters =
          table.parameters(kept, offered == null ? sent : offered.binding(sent));
      parameters
          .entrySet()
          .removeIf(
              each ->
                  !each.getKey().equals(ReadOptions.base(each.getKey()))
                      && each.getValue().equals(ReadOptions.IGNORE));
      boolean newLayout =
          MappingForm.LAYOUT.stream()
              .anyMatch(name -> !shown.offered(name).equals(parameters.getOrDefault(name, "")));
      if (newLayout) {
        parameters
            .keySet()
            .removeIf(
                name -> ReadOptions.base(name).startsWith(ReadOptions.COLUMN) && sent.has(name));
        shown.guessed().stream()
            .filter(name -> !MappingForm.LAYOUT.contains(name))
            .forEach(name -> parameters.remove(name, shown.offered(name)));
      }
      boolean metered =
          gainsMeter(shown, parameters) && parameters.remove(USAGE_UNIT, UsageUnit.DAYS.code());
      uploads.map(upload, parameters);
      MappingForm form = new MappingForm(table, path, parameters, false);
      form.addGaps(form.filters().gaps(sent));
      List<Problem> unfinished = CodeFields.newCodeGaps(sent);
      if (!unfinished.isEmpty() && !newLayout) {
        form.addGaps(unfinished);
        CodeFields.newCodeFields().forEach(field -> form.keep(field, sent));
        return new Taken(form, parameters, false, "");
      }
      boolean again =
          newLayout
              || metered
              || CodeFields.hasNewCode(sent)
              || (!form.isComplete() && form.hasCodesBeyond(shown))
              || (offered != null && !form.filters().wereOffered(offered));
      return new Taken(form, parameters, again, newLayout || metered ? "" : "#codes");
    }
  }

  /** Calendar days were offered for want of readings, and now a column of readings is chosen. */
  private static boolean gainsMeter(MappingForm shown, Map<String, String> parameters) {
    return shown.offered(USAGE_UNIT).equals(UsageUnit.DAYS.code())
        && shown.offered(METER).equals(ReadOptions.IGNORE)
        && !parameters.getOrDefault(METER, ReadOptions.IGNORE).equals(ReadOptions.IGNORE);
  }

  /** {@code discard}: where the button that drops the upload posts to; empty for none. */
  static Page show(Page page, MappingForm form, String discard) {
    return page.add(Blocks.table(form.sample(), "")).add(ExchangeBlocks.mapping(form, discard));
  }
}
