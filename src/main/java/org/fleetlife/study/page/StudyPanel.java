package org.fleetlife.study.page;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.qute.TemplateInstance;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.fleetlife.study.Computed;
import org.fleetlife.study.Study;
import org.fleetlife.web.Page;

/** A bean that adds to a saved study's page what lies outside the study itself. */
public interface StudyPanel {
  /** Blocks to stand below its key figures; none where it has nothing to show. */
  List<TemplateInstance> blocks(Study study);

  /** Blocks to stand below the warnings of a result that is not saved yet. */
  @API(status = INTERNAL)
  default List<TemplateInstance> blocks(Computed<?> unsaved) {
    return List.of();
  }

  /** Adds what a reader must know before the answer. It is called after {@link #blocks}. */
  default void warnOn(Page page, Study study) {}

  /** What speaks against acting on the study's answer, in words that also hold off its page. */
  @API(status = INTERNAL)
  default Optional<String> objection(Study study) {
    return Optional.empty();
  }
}
