package org.fleetlife.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UnitPanel;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** The page of one lot, and the storage panel of a unit's page. */
@ApplicationScoped
class LotSheet implements UnitPanel {
  private static final int LATEST = 30;

  private final Lots lots;
  private final Inspections inspections;
  private final Measurements measurements;
  private final Ledgers ledgers;
  private final RecordPages pages;
  private final Viewer viewer;
  private final Instance<LotPanel> panels;

  LotSheet(
      Lots lots,
      Inspections inspections,
      Measurements measurements,
      Ledgers ledgers,
      RecordPages pages,
      Viewer viewer,
      Instance<LotPanel> panels) {
    this.panels = panels;
    this.lots = lots;
    this.inspections = inspections;
    this.measurements = measurements;
    this.ledgers = ledgers;
    this.pages = pages;
    this.viewer = viewer;
  }

  Page of(Lot lot) {
    Ledger ledger = ledgers.of(lot);
    boolean writes = viewer.entersRecords() && lot.voidReason == null;
    Params ofLot = Params.NONE.with("lot", lot.id);
    Params latest = ofLot.with("size", LATEST).with("voided", lot.voidReason != null);
    Page page = RecordPages.top(lot, viewer.entersRecords());
    if (lot.type.demo) {
      page.badge("Synthetic demo", Tone.CAUTION);
    }
    List<Fact> facts =
        new ArrayList<>(StorageRows.facts(StorageRows.LOT, StorageRows.lot(lot, ledger)));
    if (lot.preservation != null) {
      facts.add(Fact.of("Preservation", lot.preservation));
    }
    if (lot.unit != null) {
      facts.add(0, new Fact("Unit", Cell.link(lot.unit.serial, lot.unit.path())));
    }
    page.add(Blocks.facts(facts));
    panels.forEach(panel -> panel.addTo(page, lot));

    Paged<Inspection> inspected = inspections.list(latest);
    List<Link> inspect = new ArrayList<>();
    if (writes && ledger.remaining() > 0) {
      inspect.add(
          Link.primary("Record an inspection", ofLot.appendedTo("/storage/inspections/new")));
      inspect.add(Link.to("Re-preserve", lot.path() + "/preserve"));
      inspect.add(
          Link.to(
              "Take out",
              ofLot
                  .with("outcome", InspectionOutcome.TAKEN_OUT)
                  .with("count", ledger.remaining())
                  .appendedTo("/storage/inspections/new")));
    }
    if (inspected.hasNext()) {
      inspect.add(Link.to("All inspections", ofLot.appendedTo(StorageTab.INSPECTIONS.path())));
    }
    page.add(Blocks.heading("Inspections", inspect))
        .add(
            Blocks.table(
                StorageRows.withinLot(
                    StorageRows.INSPECTION, inspected.map(StorageRows::inspection).items()),
                "Not inspected yet. A lot counts in a study only from its first inspection."));

    Paged<Measurement> measured = measurements.list(latest);
    List<Link> measure = new ArrayList<>();
    if (writes) {
      measure.add(Link.to("Add a measurement", ofLot.appendedTo("/storage/measurements/new")));
    }
    if (measured.hasNext()) {
      measure.add(Link.to("All measurements", ofLot.appendedTo(StorageTab.MEASUREMENTS.path())));
    }
    return page.add(Blocks.heading("Measurements", measure))
        .add(
            Blocks.table(
                StorageRows.withinLot(
                    StorageRows.MEASUREMENT, measured.map(StorageRows::measurement).items()),
                "Nothing measured. Measuring a drifting parameter gives a life before anything"
                    + " fails."))
        .add(pages.changes(lot));
  }

  @Override
  public void addTo(Page page, Unit unit) {
    List<Lot> stays = lots.list(Params.NONE.with("unit", unit.id)).items();
    Function<Lot, Ledger> ledger = ledgers.of(stays);
    boolean mayPlace =
        viewer.entersRecords()
            && unit.voidReason == null
            && stays.stream().allMatch(lot -> ledger.apply(lot).remaining() == 0);
    if (stays.isEmpty() && !mayPlace) {
      return;
    }
    String place =
        Params.NONE
            .with("serial", unit.serial)
            .with("site", unit.view().site())
            .appendedTo("/storage/lots/new");
    page.add(
            Blocks.heading(
                "Storage", mayPlace ? List.of(Link.to("Put into storage", place)) : List.of()))
        .add(
            stays.isEmpty()
                ? Blocks.text("This unit has not been in storage.")
                : Blocks.table(
                    Table.of(
                        "",
                        StorageRows.LOT,
                        stays.stream()
                            .map(lot -> StorageRows.lot(lot, ledger.apply(lot)))
                            .toList()),
                    ""));
  }
}
