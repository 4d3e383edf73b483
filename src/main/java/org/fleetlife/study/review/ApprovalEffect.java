package org.fleetlife.study.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What approving a study today would do to the due list of its type. A job is a row of that list.
 *
 * @param type null, and the counts 0, where the approval changes no plan
 * @param madeOverdue the jobs that would be overdue and are not now. Work that is overdue under a
 *     plan that the study replaces is not among them.
 * @param overdueBefore all the type's overdue jobs now
 * @param overdueAfter all the type's overdue jobs once the study is approved
 */
@API(status = INTERNAL)
public record ApprovalEffect(
    @Nullable String type, int madeOverdue, int overdueBefore, int overdueAfter) {
  public static final ApprovalEffect NONE = new ApprovalEffect(null, 0, 0, 0);

  /** It holds just before the approval and just after it. Empty where no plan changes. */
  public String sentence() {
    if (type == null) {
      return "";
    }
    String made =
        "Approval makes %s overdue."
            .formatted(madeOverdue == 0 ? "no job" : Numbers.count(madeOverdue, "job"));
    if (overdueBefore == 0) {
      return made;
    }
    return "%s On the due list, the overdue jobs of %s %s."
        .formatted(
            made,
            type,
            overdueAfter == overdueBefore
                ? "stay at " + Numbers.count(overdueAfter)
                : "go from " + Numbers.count(overdueBefore) + " to " + Numbers.count(overdueAfter));
  }
}
