package org.fleetlife.home.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.kind.findings.Finding;
import org.fleetlife.report.svg.Svg;
import org.fleetlife.web.Link;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/** A finding under the present names of its type and component, with its one next step. */
@API(status = INTERNAL)
public record Trouble(
    long typeId, String type, @Nullable String component, @Nullable String site, Finding finding) {
  public String title() {
    String kind =
        switch (finding.kind()) {
          case Finding.BAD_UNITS -> finding.serials().size() == 1 ? "A bad unit" : "Bad units";
          case Finding.COMEBACKS -> "Comebacks";
          default -> "A rising rate";
        };
    // A type that is only a number would read as a count.
    String name = type.matches("\\d+") ? "type " + type : type;
    return kind + ": " + (component == null ? name : name + ", " + component);
  }

  public String nextStep() {
    return switch (finding.kind()) {
      case Finding.BAD_UNITS ->
          "Read the history of %s, and look for one cause behind its failures."
              .formatted(finding.serials().get(0));
      case Finding.COMEBACKS ->
          "Run repaired units in at the workshop and log those runs, to learn how long a run-in"
              + " should last.";
      default ->
          "Look at what has failed in the last year, and at what changed before it: parts, use or"
              + " age.";
    };
  }

  public Link link() {
    Params records = Params.NONE.with("type", type);
    return switch (finding.kind()) {
      case Finding.BAD_UNITS ->
          Link.to("Open " + finding.serials().get(0), "/units/" + finding.unitIds().get(0));
      case Finding.COMEBACKS ->
          Link.to(
              "How long should run-in last?", records.appendedTo("/studies/new/run-in-duration"));
      default ->
          Link.to(
              "See its failures",
              records
                  .with("site", site)
                  .with("component", component)
                  .with("kind", EventKind.FAILURE)
                  .appendedTo("/events"));
    };
  }

  /** The chart, drawn at the size of a small card. */
  public String svg() {
    return Svg.drawNarrow(finding.chart()).orElseGet(() -> Svg.draw(finding.chart()));
  }

  ReviewFinding view() {
    return new ReviewFinding(
        finding.kind(),
        type,
        component,
        finding.serials(),
        finding.ratio(),
        finding.failuresPerYear(),
        finding.costPerYear(),
        finding.text(),
        nextStep());
  }
}
