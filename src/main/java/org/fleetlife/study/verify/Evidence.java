package org.fleetlife.study.verify;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.audit.LinkedEntry;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.review.ReviewStep;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to check a study, from the database or from an export.
 *
 * @param trail the trail's entries on it, oldest first, and perhaps those that follow them
 * @param data reads its frozen rows
 */
public record Evidence(
    Study study,
    List<ReviewStep> steps,
    List<LinkedEntry> trail,
    Supplier<byte[]> data,
    @Nullable Evidence parent) {

  /** The entry that tells of its saving, and those of its review. */
  public List<LinkedEntry> history() {
    Set<String> actions =
        Stream.concat(Stream.of("saved"), Stream.of(StudyStatus.values()).map(StudyStatus::code))
            .collect(Collectors.toSet());
    return trail.stream()
        .filter(each -> each.entry().subjectType().equals("study"))
        .filter(each -> Long.valueOf(study.id()).equals(each.entry().subjectId()))
        .filter(each -> actions.contains(each.entry().action()))
        .toList();
  }
}
