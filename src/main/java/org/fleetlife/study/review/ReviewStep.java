package org.fleetlife.study.review;

import java.time.Instant;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Table;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.jspecify.annotations.Nullable;

/**
 * A change of a study's status.
 *
 * @param status the status that it came to
 * @param successor for a superseded study, the one whose approval did it
 */
public record ReviewStep(
    StudyStatus status,
    String actor,
    Instant at,
    @Nullable String comment,
    @Nullable Long successor) {

  /** The steps as people read them. */
  public static Table table(List<ReviewStep> steps) {
    return Table.of(
        "",
        List.of("Step", "By", "When", "Comment"),
        steps.stream().map(ReviewStep::cells).toList());
  }

  private List<Cell> cells() {
    return List.of(
        Cell.badge(status.label(), status.tone()),
        Cell.text(actor),
        Cell.text(Dates.format(at)),
        successor == null
            ? Cell.text(comment)
            : Cell.link("On the approval of study " + successor, Study.path(successor)));
  }
}
