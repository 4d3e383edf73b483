package org.fleetlife.home.scorecard;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.stream.Stream;
import org.fleetlife.kind.decision.Promise;
import org.fleetlife.kind.decision.ScoredKind;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Json;

/** Asks each study's kind what the study predicts. */
@ApplicationScoped
class Promises {
  private static final int KEPT = 32;

  /** By the hash of a study. It never changes, and to draw its lives again may take seconds. */
  private final Cache<String, Promise> kept = Caffeine.newBuilder().maximumSize(KEPT).build();

  private final Kinds kinds;
  private final Studies studies;

  Promises(Kinds kinds, Studies studies) {
    this.kinds = kinds;
    this.studies = studies;
  }

  /** The kinds that have scorecards. */
  Stream<KindInfo> scoredKinds() {
    return kinds.all().stream().filter(ScoredKind.class::isInstance).map(StudyKind::info);
  }

  /** Whether the study is about a type's records, and rests on a life that can be tested. */
  boolean isMadeBy(Study study) {
    StudyContent content = study.content();
    return kinds.find(content.kind()).orElse(null) instanceof ScoredKind kind
        && content.readProvenance().scope() != null
        && kind.makesPromise(content);
  }

  /** For a study that makes one. */
  Promise of(Study study) {
    return kept.get(
        study.contentHash(),
        hash ->
            kindOf(study).promise(studies.asParent(study), Json.parse(study.content().result())));
  }

  /** For a study that makes one. */
  ScoredKind kindOf(Study study) {
    return (ScoredKind) kinds.get(study.content().kind());
  }
}
