package org.fleetlife.study;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** Studies as the API shows them. */
@ApplicationScoped
public class StudyViews {
  private static final int MOST_ROWS_IN_INPUT = 10_000;

  private final Studies studies;
  private final Kinds kinds;

  StudyViews(Studies studies, Kinds kinds) {
    this.studies = studies;
    this.kinds = kinds;
  }

  /**
   * A saved study.
   *
   * @param input with its data rows where there are at most 10,000; {@code data.csv} always has
   *     them
   */
  public record StudyView(
      long id,
      String kind,
      String title,
      StudyStatus status,
      JsonNode input,
      JsonNode result,
      String dataHash,
      boolean stale,
      String answer,
      String author,
      Instant createdAt,
      int methodVersion,
      UsageUnit usageUnit,
      long seed,
      @Nullable Long from,
      @Nullable Long replaces,
      @Nullable RecordScope scope,
      long rowCount,
      List<String> notes,
      String contentHash) {}

  public StudyView of(long id) {
    Study study = studies.get(id);
    StudyContent content = study.content();
    Provenance provenance = content.readProvenance();
    return new StudyView(
        id,
        content.kind(),
        content.title(),
        study.status(),
        input(study, provenance),
        Json.parse(content.result()),
        content.dataHash(),
        study.stale(),
        content.readReport().answer(),
        content.author(),
        content.createdAt(),
        content.methodVersion(),
        content.usageUnit(),
        content.seed(),
        content.parentId(),
        content.replacesId(),
        provenance.scope(),
        provenance.rowCount(),
        provenance.notes(),
        study.contentHash());
  }

  private JsonNode input(Study study, Provenance provenance) {
    StudyContent content = study.content();
    return provenance.rowCount() > MOST_ROWS_IN_INPUT
        ? Json.parse(content.input())
        : Json.tree(
            FrozenRows.restore(kinds.get(content.kind()), content, () -> studies.data(study.id())));
  }
}
