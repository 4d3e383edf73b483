package org.fleetlife.study.page;

import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.fleetlife.study.Study;

/** A bean that adds to a saved study's page what lies outside the study itself. */
public interface StudyPanel {
  /** Blocks to stand below its key figures; none where it has nothing to show. */
  List<TemplateInstance> blocks(Study study);
}
