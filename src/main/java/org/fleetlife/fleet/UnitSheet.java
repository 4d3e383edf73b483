package org.fleetlife.fleet;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.SoundLog;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** A unit's own page: where it stands, and its history. */
@ApplicationScoped
class UnitSheet {
  private final Events events;
  private final UnitLogs logs;
  private final List<UnitPanel> panels;
  private final RecordPages pages;
  private final Viewer viewer;

  UnitSheet(
      Events events, UnitLogs logs, @All List<UnitPanel> panels, RecordPages pages, Viewer viewer) {
    this.events = events;
    this.logs = logs;
    this.panels = panels;
    this.pages = pages;
    this.viewer = viewer;
  }

  Page of(Unit unit) {
    Params serial = Params.NONE.with("serial", unit.serial);
    Page page =
        RecordPages.top(
            unit,
            viewer.entersRecords(),
            Link.primary("Log a failure", serial.appendedTo("/events/new")),
            Link.to(
                "Log other work",
                serial.with("kind", EventKind.MAINTENANCE).appendedTo("/events/new")));
    page.actionIf(
        unit.voidReason == null && viewer.entersRecords(),
        Link.to("Move", "/moves/new/" + unit.id));
    page.actionIf(unit.voidReason == null, Link.to("Label", serial.appendedTo("/labels")));
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Type", Cell.link(unit.type.name, unit.type.path())));
    Site site = unit.site;
    facts.add(
        site == null ? Fact.of("Site", null) : new Fact("Site", Cell.link(site.name, site.path())));
    if (unit.batch != null) {
      facts.add(Fact.of("Batch", unit.batch));
    }
    if (unit.supplier != null) {
      facts.add(Fact.of("Supplier", unit.supplier));
    }
    facts.add(Fact.of("In service", unit.inService));
    if (unit.recordsFrom != null) {
      facts.add(Fact.of("Records complete from", unit.recordsFrom));
    }
    List<Chart> charts = new ArrayList<>();
    for (UnitLog log : logs.ofUnits(List.of(unit.id))) {
      Timeline timeline = log.timeline(null);
      facts.addAll(standing(SoundLog.of(log).log().timeline(null), unit.type.usageUnit.symbol()));
      UnitChart.of(timeline, unit.type.usageUnit).ifPresent(charts::add);
      log.retirement().ifPresent(event -> page.badge("Retired " + event.date(), Tone.NEUTRAL));
    }
    if (unit.type.demo) {
      page.badge("Synthetic demo", Tone.CAUTION);
    }
    page.add(Blocks.facts(facts));
    panels.stream().filter(UnitPanel::comesFirst).forEach(panel -> panel.addTo(page, unit));
    charts.forEach(chart -> page.add(Blocks.picture(chart)));
    page.add(Blocks.heading("History", List.of()))
        .list(
            events.list(Params.query().with("unit", unit.id)),
            EventRows.HEADINGS,
            EventRows::cells,
            "Nothing is logged for this unit yet. Even a plain meter reading helps: time without"
                + " failure counts in a fit.");
    panels.stream().filter(panel -> !panel.comesFirst()).forEach(panel -> panel.addTo(page, unit));
    return page.add(pages.changes(unit));
  }

  private static List<Fact> standing(Timeline timeline, String symbol) {
    List<Fact> facts = new ArrayList<>();
    if (timeline.start() > 0) {
      facts.add(Fact.of("Records began at", Numbers.format(timeline.start()) + " " + symbol));
    }
    LocalDate endDate = timeline.endDate();
    if (endDate != null) {
      List<Timeline.Moment> moments = timeline.moments();
      boolean estimated = !moments.isEmpty() && moments.get(moments.size() - 1).estimated();
      facts.add(
          Fact.of(
              "Total on " + endDate,
              Numbers.format(timeline.end()) + " " + symbol + (estimated ? " (estimated)" : "")));
      facts.add(
          Fact.of(
              "Since new or renewed",
              Numbers.format(timeline.age(LoggedEvent.WHOLE_UNIT)) + " " + symbol));
    }
    facts.add(
        new Fact(
            "Failures",
            Cell.count(
                timeline.unit().events().stream()
                    .filter(event -> event.fails(LoggedEvent.WHOLE_UNIT))
                    .count())));
    return facts;
  }
}
