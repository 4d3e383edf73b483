package org.fleetlife.home.due;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UnitPanel;
import org.fleetlife.kind.economiclife.RepairLimit;
import org.fleetlife.kind.economiclife.Replacements;
import org.fleetlife.report.Figure;
import org.fleetlife.study.Plan;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Json;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;

/** A unit's repair limit, beside the cost of any overhaul that is planned for it. */
@Singleton
class RepairLimitPanel implements UnitPanel {
  private final Replacements replacements;
  private final DuePanel due;
  private final Studies studies;

  RepairLimitPanel(Replacements replacements, DuePanel due, Studies studies) {
    this.replacements = replacements;
    this.due = due;
    this.studies = studies;
  }

  private record PlannedOverhaul(String title, double cost) {}

  @Override
  public boolean comesFirst() {
    return true;
  }

  @Override
  public void addTo(Page page, Unit unit) {
    replacements.limit(unit).ifPresent(limit -> add(page, unit, limit, overhauls(unit)));
  }

  @Override
  public void addToCheck(Page page, Unit unit) {
    replacements
        .limit(unit)
        .ifPresent(
            limit -> {
              List<PlannedOverhaul> overhauls = overhauls(unit);
              if (!overhauls.isEmpty()) {
                add(page, unit, limit, overhauls);
              }
            });
  }

  private void add(Page page, Unit unit, RepairLimit limit, List<PlannedOverhaul> overhauls) {
    List<Figure> figures = new ArrayList<>(limit.figures());
    figures.addAll(
        figures.size() - 1,
        overhauls.stream()
            .map(
                overhaul ->
                    Figure.of(overhaul.title(), overhaul.cost(), "")
                        .withNote(limit.judge(overhaul.cost())))
            .toList());
    page.add(
            Blocks.heading(
                "Keep or replace " + unit.serial,
                List.of(Link.to("Economic life", Study.path(limit.studyId())))))
        .add(Blocks.figures(figures))
        .add(Blocks.text(limit.advice()));
    if (studies.get(limit.studyId()).stale()) {
      page.add(Blocks.text("The records or the price have changed since that study was made."));
    }
  }

  /** At the cost that each plan's own study gives. */
  private List<PlannedOverhaul> overhauls(Unit unit) {
    return due.of(unit).stream()
        .filter(item -> item.work() == Plan.Work.INSPECTION || item.work() == Plan.Work.OVERHAUL)
        .flatMap(
            item -> {
              JsonNode input = Json.parse(studies.get(item.studyId()).content().input());
              return Stream.of(input.path("overhaulCost"), input.path("plannedCost"))
                  .filter(JsonNode::isNumber)
                  .map(
                      cost ->
                          new PlannedOverhaul(
                              DueItem.title(Plan.Work.OVERHAUL, null, item.component()),
                              cost.doubleValue()));
            })
        .distinct()
        .toList();
  }
}
