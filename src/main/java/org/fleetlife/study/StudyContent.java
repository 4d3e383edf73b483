package org.fleetlife.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Report;
import org.fleetlife.web.Json;
import org.fleetlife.web.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * All of a saved study that never changes, but for its frozen rows, which {@code dataHash} stands
 * for. The JSON is held as the exact text that was hashed.
 *
 * @param input without its data rows
 */
public record StudyContent(
    String kind,
    String title,
    String author,
    Instant createdAt,
    int methodVersion,
    UsageUnit usageUnit,
    long seed,
    @Nullable Long parentId,
    @Nullable Long replacesId,
    String input,
    String result,
    String report,
    String provenance,
    @Nullable String plan,
    String dataHash) {

  /**
   * SHA-256 of the JSON array of the fields, in order. The trail holds it from the day of saving.
   */
  public String hash() {
    return Secrets.sha256(
        Json.write(
            Arrays.asList(
                kind,
                title,
                author,
                createdAt.toString(),
                methodVersion,
                usageUnit.code(),
                seed,
                parentId,
                replacesId,
                input,
                result,
                report,
                provenance,
                plan,
                dataHash)));
  }

  public Report readReport() {
    return Json.parse(report, Report.class);
  }

  public Provenance readProvenance() {
    return Json.parse(provenance, Provenance.class);
  }

  public List<String> warnings() {
    return Json.parse(result).path("warnings").valueStream().map(JsonNode::asText).toList();
  }
}
