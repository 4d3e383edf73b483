package org.fleetlife.fleet.schedule;

import jakarta.inject.Singleton;
import java.util.List;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.TypePanel;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** A type's fixed schedules, on its page. */
@Singleton
class SchedulePanel implements TypePanel {
  static final List<String> HEADINGS =
      List.of("Job", "Equipment", "Comes round", "Counted from", "", "");

  private final Viewer viewer;

  SchedulePanel(Viewer viewer) {
    this.viewer = viewer;
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public void addTo(Page page, EquipmentType type) {
    Link add =
        Link.to(
            "Add a fixed schedule",
            Params.NONE.with("type", type.name).appendedTo("/schedules/new"));
    page.add(Blocks.heading("Fixed schedules", viewer.setsUpFleet() ? List.of(add) : List.of()))
        .add(
            Blocks.table(
                Table.of(
                    "",
                    HEADINGS,
                    FixedSchedule.of(type).stream().map(SchedulePanel::cells).toList()),
                "No fixed schedule. An engineer can add the jobs that the maker prescribes, such as"
                    + " an oil change."));
  }

  static List<Cell> cells(FixedSchedule schedule) {
    return List.of(
        Cell.link(schedule.name, schedule.path()),
        Cell.text(
            schedule.type.name
                + (schedule.component == null ? "" : " · " + schedule.component.name)),
        Cell.text(
            schedule.every()
                + (schedule.includedNames().isEmpty()
                    ? ""
                    : ", with " + String.join(", ", schedule.includedNames()))),
        Cell.text(schedule.startsOn == null ? "New" : schedule.startsOn),
        schedule.renews ? Cell.badge("Renews", Tone.NEUTRAL) : Cell.text(""),
        schedule.mandatory ? Cell.badge("Mandatory", Tone.INFO) : Cell.text(""));
  }
}
