package org.fleetlife.study.verify;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.audit.TrailReader;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.review.Reviews;
import org.fleetlife.web.HeavyWork;

/** Checks the studies in the database. */
@ApplicationScoped
public class Verifier {
  private final Kinds kinds;
  private final Studies studies;
  private final Reviews reviews;
  private final TrailReader reader;
  private final AuditTrail trail;
  private final HeavyWork work;

  Verifier(
      Kinds kinds,
      Studies studies,
      Reviews reviews,
      TrailReader reader,
      AuditTrail trail,
      HeavyWork work) {
    this.kinds = kinds;
    this.studies = studies;
    this.reviews = reviews;
    this.reader = reader;
    this.trail = trail;
    this.work = work;
  }

  /** Checks the study, computes it again, and enters the outcome in the trail. */
  Verification verify(Study study) {
    Verification found =
        work.run(
            studies.areLarge(studies.chain(study.id())),
            () -> Verification.of(evidence(study.id()), kinds::get));
    trail.record(
        Action.of("study", study.id(), "verified", study.content().title())
            .changing(null, Map.of("reproduced", found.reproduced()))
            .because(found.reproduced() ? null : found.summary()));
    return found;
  }

  /** Read while no review is under way, so that status, steps and trail are of one moment. */
  @Transactional
  public Evidence evidence(long id) {
    Study study = reviews.locked(id);
    Long parent = study.content().parentId();
    return new Evidence(
        study,
        reviews.steps(id),
        reader.around("study", id),
        () -> studies.data(id),
        parent == null ? null : evidence(parent));
  }
}
