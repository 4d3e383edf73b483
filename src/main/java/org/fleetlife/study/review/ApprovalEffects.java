package org.fleetlife.study.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.fleetlife.study.Study;

/** Works out what an approval would do. The due list, which lies above studies, supplies it. */
@API(status = INTERNAL)
public interface ApprovalEffects {
  /** For a study that is yet to be approved. It reads every unit of the study's type. */
  ApprovalEffect of(Study study);

  /** Whether the type has so many records that no page should wait for {@link #of}. */
  boolean takesLong(Study study);
}
