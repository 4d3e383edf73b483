package org.fleetlife.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;

/** The step in which a person maps an uploaded file, for an import and for a study alike. */
@ApplicationScoped
class MappingStep {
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
      return new MappingForm(table, uploads.fetch(upload, file), upload.parameters());
    }
  }

  /** Stores what was sent as the upload's mapping. */
  Taken take(Upload upload, TableShape table, Params sent) {
    try (ScratchFile file = new ScratchFile()) {
      Path path = uploads.fetch(upload, file);
      Map<String, String> before = upload.parameters();
      boolean hasFilters = sent.values().containsKey(ReadOptions.FILTER_BY);
      FilterFields offered = hasFilters ? new MappingForm(table, path, before).filters() : null;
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
              .anyMatch(name -> !Objects.equals(before.get(name), parameters.get(name)));
      if (newLayout) {
        parameters
            .keySet()
            .removeIf(
                name -> ReadOptions.base(name).startsWith(ReadOptions.COLUMN) && sent.has(name));
      }
      uploads.map(upload, parameters);
      MappingForm form = new MappingForm(table, path, parameters);
      form.addGaps(form.filters().gaps(sent));
      boolean again =
          newLayout
              || (!form.isComplete() && form.hasCodesBeyond(sent))
              || (offered != null && !form.filters().wereOffered(offered));
      return new Taken(form, parameters, again, newLayout ? "" : "#codes");
    }
  }

  /** {@code discard}: where the button that drops the upload posts to; empty for none. */
  static Page show(Page page, MappingForm form, String discard) {
    return page.add(Blocks.table(form.sample(), "")).add(ExchangeBlocks.mapping(form, discard));
  }
}
