package org.fleetlife.fleet.label;

import io.quarkus.arc.All;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UnitPanel;
import org.fleetlife.fleet.reading.LastReadings;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Where a label leads. Printed labels last for years, so this address must never change. */
@Path("/scan")
@Authenticated
public class ScanPage {
  private final LastReadings readings;
  private final List<UnitPanel> panels;
  private final Viewer viewer;

  ScanPage(LastReadings readings, @All List<UnitPanel> panels, Viewer viewer) {
    this.readings = readings;
    this.panels = panels;
    this.viewer = viewer;
  }

  static String path(Unit unit) {
    return "/scan/" + unit.id;
  }

  @GET
  @Path("{id}")
  public Response show(@RestPath long id) {
    Unit unit = StoredRecord.load(Unit.class, id);
    if (unit.voidReason != null) {
      // An import that was undone and made again gives the same equipment a new record.
      return Redirect.to(Unit.withSerial(unit.serial).map(ScanPage::path).orElse(unit.path()))
          .response();
    }
    List<Link> links = new ArrayList<>();
    if (viewer.entersRecords()) {
      links.add(Link.primary("Log a failure", entry(unit, null)));
      if (unit.type.usageUnit.metered()) {
        links.add(Link.to("Meter reading", entry(unit, EventKind.READING)));
      }
      links.add(Link.to("Maintenance", entry(unit, EventKind.MAINTENANCE)));
      links.add(Link.to("Check", entry(unit, EventKind.CHECK)));
    }
    links.add(Link.to("History", unit.path()));
    Page page =
        Page.titled(unit.describe())
            .intro(readings.describe(unit) + ".")
            .add(LabelPages.Templates.actions(links));
    panels.forEach(panel -> panel.addTo(page, unit));
    return page.response();
  }

  private static String entry(Unit unit, @Nullable EventKind kind) {
    return Params.NONE.with("serial", unit.serial).with("kind", kind).appendedTo("/events/new");
  }
}
