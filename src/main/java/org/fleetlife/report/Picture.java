package org.fleetlife.report;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** Something a report draws. Saved reports name the type, so these names never change. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Chart.class, name = "chart"),
  @JsonSubTypes.Type(value = BarChart.class, name = "bars"),
  @JsonSubTypes.Type(value = Diagram.class, name = "diagram")
})
public sealed interface Picture permits Chart, BarChart, Diagram {
  String title();

  /** A sentence on how to read the picture; also its description for screen readers. */
  String caption();
}
