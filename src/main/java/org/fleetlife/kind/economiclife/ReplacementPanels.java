package org.fleetlife.kind.economiclife;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.TypePanel;
import org.fleetlife.report.Cell;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.page.StudyPanel;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** Leads from a type to its economic life, and from that study to its capital plan. */
@Singleton
class ReplacementPanels implements TypePanel, StudyPanel {
  private final Replacements replacements;
  private final TypePrices prices;
  private final Viewer viewer;

  ReplacementPanels(Replacements replacements, TypePrices prices, Viewer viewer) {
    this.replacements = replacements;
    this.prices = prices;
    this.viewer = viewer;
  }

  @Override
  public int order() {
    return 5;
  }

  @Override
  public void addTo(Page page, EquipmentType type) {
    Optional<Study> approved = replacements.inForce(type.id);
    List<Link> links = new ArrayList<>();
    approved
        .flatMap(SavedLife::of)
        .ifPresent(
            life -> links.add(Link.to("Capital plan", CapitalPlanPages.path(life.study.id()))));
    if (viewer.runsStudies()) {
      links.add(Link.to("Price and loss of value", type.path() + "/price"));
      links.add(
          Link.to(
              EconomicLifeKind.QUESTION,
              Params.NONE
                  .with("type", type.name)
                  .appendedTo("/studies/new/" + EconomicLifeKind.ID)));
    }
    TypePrices.TypePrice kept = prices.of(type.id);
    page.add(Blocks.heading("Keep or replace", links));
    approved.ifPresent(study -> page.add(Blocks.text(study.content().readReport().answer())));
    page.add(
        Blocks.facts(
            List.of(
                new Fact("Price of a new unit", Cell.money(kept.price())),
                new Fact("Yearly loss of value", Cell.percent(kept.yearlyLoss())),
                new Fact(
                    "Approved economic life",
                    approved
                        .map(study -> Cell.link("Study " + study.id(), study.path()))
                        .orElse(Cell.text("None yet"))))));
  }

  @Override
  public List<TemplateInstance> blocks(Study study) {
    return SavedLife.of(study)
        .map(
            life ->
                List.of(
                    Blocks.links(
                        standing(life),
                        List.of(Link.primary("Capital plan", CapitalPlanPages.path(study.id()))))))
        .orElse(List.of());
  }

  private String standing(SavedLife life) {
    StudyStatus status = life.study.status();
    if (status != StudyStatus.APPROVED && status != StudyStatus.SUPERSEDED) {
      return "Once this study is approved, each unit's page shows its repair limit.";
    }
    return replacements.isOutdated(life.study)
        ? "This study is no longer in force, as a later one was approved."
        : "This study is in force: each unit's page shows its repair limit.";
  }
}
