package org.fleetlife.study.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.audit.LinkedEntry;
import org.fleetlife.report.Report;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyViews;
import org.fleetlife.study.review.ReviewStep;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * The fields that the JSON export has beside those that the API gives for a study.
 *
 * @param objections what spoke against it at its export, such as the withdrawal of its plan; older
 *     files lack it
 * @param review the steps of its review
 * @param trail the trail's entries on its saving and its review
 * @param content the exact texts that {@code contentHash} covers
 */
record StudyJson(
    int formatVersion,
    Report report,
    @Nullable List<String> objections,
    List<ReviewStep> review,
    List<LinkedEntry> trail,
    AuditTrail.Head trailHead,
    String exportedBy,
    Instant exportedAt,
    StudyContent content) {
  static final int FORMAT_VERSION = 1;

  static void write(Dossier dossier, StudyViews.StudyView view, OutputStream out)
      throws IOException {
    Dossier.Stamp stamp = dossier.stamp();
    StudyJson further =
        new StudyJson(
            FORMAT_VERSION,
            dossier.report(),
            dossier.objections(),
            dossier.evidence().steps(),
            dossier.evidence().history(),
            stamp.head(),
            stamp.by(),
            stamp.at(),
            dossier.content());
    ObjectNode json = (ObjectNode) Json.tree(view);
    // The status is that of the moment when the review was read.
    json.put("status", dossier.study().status().code()).setAll((ObjectNode) Json.tree(further));
    out.write(json.toPrettyString().getBytes(UTF_8));
  }
}
