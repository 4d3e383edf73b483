package org.fleetlife.study.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyList;
import org.fleetlife.study.review.ApprovalEffect;
import org.fleetlife.web.Form;
import org.jspecify.annotations.Nullable;

/** The templates of a saved study's page. */
@CheckedTemplate(basePath = "study")
final class SheetBlocks {
  private SheetBlocks() {}

  /** {@code rerun} is the nonce of the re-run form, or empty where there is to be none. */
  static native TemplateInstance toolbar(Study study, String rerun);

  static native TemplateInstance stale(
      Study study,
      List<Cell> changes,
      String more,
      StudyList.@Nullable StudySummary latest,
      String rerun);

  /** {@code effectPath} is where an effect that takes long is fetched from, or else empty. */
  static native TemplateInstance review(
      Study study,
      Cell standing,
      String comment,
      Form form,
      ApprovalEffect effect,
      String effectPath);
}
