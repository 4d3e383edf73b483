package org.fleetlife.fleet;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** A type's own page: what fails, what is planned and advised, and which records are suspect. */
@ApplicationScoped
class TypeSheet {
  private static final String ADVICE = "/studies/new/maintenance-advice";
  private static final String FIT = "/studies/new/life-fit";
  private static final int MOST_MODES = 15;

  private final FailureTotals totals;
  private final DataQuality quality;
  private final UnitLogs logs;
  private final List<TypePanel> panels;
  private final RecordPages pages;
  private final Viewer viewer;

  TypeSheet(
      FailureTotals totals,
      DataQuality quality,
      UnitLogs logs,
      @All List<TypePanel> panels,
      RecordPages pages,
      Viewer viewer) {
    this.totals = totals;
    this.quality = quality;
    this.logs = logs;
    this.panels = panels.stream().sorted(Comparator.comparingInt(TypePanel::order)).toList();
    this.pages = pages;
    this.viewer = viewer;
  }

  static Cell units(EquipmentType type) {
    return Cell.count(Unit.count("type.id = ?1 and voidReason is null", type.id))
        .linkedTo(Params.NONE.with("type", type.name).appendedTo("/units"));
  }

  Page of(EquipmentType type) {
    Params named = Params.NONE.with("type", type.name);
    boolean studies = viewer.runsStudies() && type.voidReason == null;
    Page page = RecordPages.top(type, viewer.setsUpFleet());
    if (type.safetyCritical) {
      page.badge("Safety-critical", Tone.INFO);
    }
    if (type.demo) {
      page.badge("Synthetic demo", Tone.CAUTION);
    }
    page.actionIf(studies, Link.to("Fit its failures", named.appendedTo(FIT)))
        .actionIf(studies, Link.primary("Get advice", named.appendedTo(ADVICE)))
        .add(
            Blocks.facts(
                List.of(
                    Fact.of("Age is counted in", type.usageUnit),
                    new Fact("Units", units(type)),
                    new Fact("Events", Cell.link("Show them", named.appendedTo("/events"))),
                    new Fact("Studies", Cell.link("Show them", named.appendedTo("/studies"))))));
    FailureTotals.TypeFailures failures = totals.of(type);
    addComponents(page, type, failures.components(), studies);
    addModes(page, type, failures.modes());
    if (type.voidReason == null) {
      panels.forEach(panel -> panel.addTo(page, type));
      addSuspects(page, type);
    }
    return page.add(pages.changes(type));
  }

  /** The most failures first, and those that name no component last. */
  private void addComponents(
      Page page, EquipmentType type, List<FailureTotals.FailureTotal> failed, boolean studies) {
    FailureTotals.FailureTotal none = new FailureTotals.FailureTotal(null, 0, null, null);
    Map<String, FailureTotals.FailureTotal> byName =
        failed.stream()
            .collect(
                Collectors.toMap(
                    total -> requireNonNullElse(total.name(), ""),
                    total -> total,
                    (one, other) -> one));
    List<List<Cell>> rows = new ArrayList<>();
    Component.of(type).stream()
        .sorted(Comparator.comparingLong(part -> -byName.getOrDefault(part.name, none).failures()))
        .forEach(
            part -> {
              Params records = Params.NONE.with("type", type.name).with("component", part.name);
              rows.add(
                  row(
                      Cell.link(part.name, part.path()),
                      byName.getOrDefault(part.name, none),
                      part.safetyCritical
                          ? Cell.badge("Safety-critical", Tone.INFO)
                          : Cell.text(""),
                      studies ? Cell.link("Get advice", records.appendedTo(ADVICE)) : Cell.text(""),
                      studies
                          ? Cell.link("Fit its failures", records.appendedTo(FIT))
                          : Cell.text("")));
            });
    if (byName.containsKey("")) {
      rows.add(
          row(
              Cell.text("No component named"),
              byName.get(""),
              Cell.text(""),
              Cell.text(""),
              Cell.text("")));
    }
    page.add(
            Blocks.heading(
                "Components",
                viewer.setsUpFleet()
                    ? List.of(Link.to("Add a component", "/components/new?type=" + type.id))
                    : List.of()))
        .add(
            Blocks.table(
                Table.of("", List.of("Name", "Failures", "Downtime (h)", "Cost", "", "", ""), rows),
                "No components. Add the parts that fail and are renewed by themselves, to study"
                    + " each alone."));
  }

  private static void addModes(
      Page page, EquipmentType type, List<FailureTotals.FailureTotal> modes) {
    if (modes.stream().anyMatch(mode -> mode.name() != null)) {
      page.add(
          Blocks.heading(
              "Failure modes",
              List.of(Link.to("List, merge or fit them", type.path() + "/modes"))));
      page.add(
          Blocks.table(
              Table.of(
                      "",
                      List.of("Mode", "Failures", "Downtime (h)", "Cost"),
                      modes.stream()
                          .limit(MOST_MODES)
                          .map(
                              mode ->
                                  row(
                                      Cell.text(requireNonNullElse(mode.name(), "No mode named")),
                                      mode))
                          .toList())
                  .withNote(
                      modes.size() > MOST_MODES
                          ? "The %d commonest of %s."
                              .formatted(MOST_MODES, Numbers.count(modes.size(), "mode"))
                          : ""),
              ""));
    }
  }

  /** A large log takes seconds to check, so that waits until someone asks. */
  private void addSuspects(Page page, EquipmentType type) {
    String path = type.path() + "/quality";
    page.add(Blocks.heading("Suspect records", List.of(Link.to("Data quality", path))));
    if (logs.areMany(type.id)) {
      page.add(
          Blocks.text("This log is long, so it is checked only when you open “Data quality”."));
      return;
    }
    Map<String, Long> counts = quality.of(type, Params.NONE).counts();
    page.add(
        Blocks.table(
            Table.of(
                "",
                List.of("Check", "Records", "Why it matters"),
                Arrays.stream(DataQuality.Check.values())
                    .filter(check -> counts.getOrDefault(check.code(), 0L) > 0)
                    .map(
                        check ->
                            List.of(
                                Cell.link(check.label(), path + "?check=" + check.code()),
                                Cell.count(counts.getOrDefault(check.code(), 0L)),
                                Cell.text(check.meaning())))
                    .toList()),
            "No check finds anything."));
  }

  private static List<Cell> row(Cell name, FailureTotals.FailureTotal total, Cell... more) {
    return Stream.of(List.of(name), total.cells(), List.of(more)).flatMap(List::stream).toList();
  }
}
