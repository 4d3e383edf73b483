package org.fleetlife.study;

import com.fasterxml.jackson.databind.JsonNode;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.fleet.UsageUnit;
import org.jspecify.annotations.Nullable;

/**
 * A study to compute.
 *
 * @param title made from the kind and the equipment if absent
 * @param input the kind's input. A null field stays empty even where the records could fill it
 * @param from the id of the study that this one draws on
 * @param usageUnit the unit of its ages where neither records nor a parent say; hours if absent
 * @param fitFirst whether to make the fit that it needs from its records, and to save both
 */
public record StudyRequest(
    @Nullable String kind,
    @Nullable String title,
    @Nullable JsonNode input,
    @Nullable RecordsRequest records,
    @Nullable Long from,
    @Nullable UsageUnit usageUnit,
    @Nullable Boolean fitFirst) {

  /** A request for one study alone. */
  public StudyRequest(
      @Nullable String kind,
      @Nullable String title,
      @Nullable JsonNode input,
      @Nullable RecordsRequest records,
      @Nullable Long from,
      @Nullable UsageUnit usageUnit) {
    this(kind, title, input, records, from, usageUnit, null);
  }
}
