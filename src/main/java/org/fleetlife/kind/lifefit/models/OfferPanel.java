package org.fleetlife.kind.lifefit.models;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.List;
import org.fleetlife.kind.lifefit.FitCheck;
import org.fleetlife.kind.lifefit.LifeFitKind;
import org.fleetlife.kind.lifefit.LifeFitResult;
import org.fleetlife.model.Refusal;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.page.StudyPanel;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Json;
import org.fleetlife.web.Link;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** On a saved life fit's page, a button for each study that would explain its doubts. */
@Singleton
class OfferPanel implements StudyPanel {
  private final Viewer viewer;

  OfferPanel(Viewer viewer) {
    this.viewer = viewer;
  }

  @Override
  public List<TemplateInstance> blocks(Study study) {
    if (!study.content().kind().equals(LifeFitKind.ID)
        || !viewer.runsStudies()
        || study.status() == StudyStatus.SUPERSEDED) {
      return List.of();
    }
    List<Link> links =
        offers(study).stream()
            .map(
                offer ->
                    Link.primary(
                        offer.action(),
                        Params.NONE
                            .with("from", study.id())
                            .with("model", offer.model())
                            .appendedTo("/studies/new/" + offer.kind())))
            .toList();
    return links.isEmpty()
        ? List.of()
        : List.of(Blocks.links("To explain what one curve does not:", links));
  }

  /** A result that someone has damaged in the database must not keep its page from opening. */
  private static List<Offer> offers(Study study) {
    try {
      FitCheck check = Json.parse(study.content().result(), LifeFitResult.class).fitCheck();
      return check == null ? List.of() : check.offers();
    } catch (UncheckedIOException | Refusal damaged) {
      return List.of();
    }
  }
}
