package org.fleetlife.home.review;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.OutputStream;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.exchange.Spool;
import org.fleetlife.exchange.table.XlsxRowWriter;
import org.fleetlife.report.Dates;
import org.fleetlife.web.Conflict;
import org.fleetlife.web.Download;
import org.fleetlife.web.Json;

/** A review as a short PDF for a budget meeting, or as a workbook with every row. */
@ApplicationScoped
class ReviewFiles {
  private final Outlooks outlooks;
  private final AuditTrail trail;

  ReviewFiles(Outlooks outlooks, AuditTrail trail) {
    this.outlooks = outlooks;
    this.trail = trail;
  }

  /** The format is {@code pdf} or {@code xlsx}. */
  Response download(FleetReview review, String format, String user) {
    if (review.status() != FleetReview.Progress.DONE) {
      throw new Conflict("Only a review that is done can be exported.", 0);
    }
    boolean pdf = format.equals("pdf");
    Spool file =
        Spool.of(
            out -> {
              if (pdf) {
                new ReviewPaper(review, outlooks.of(review.id(), review.items(), review.site()))
                    .write(out);
              } else {
                writeXlsx(review, out);
              }
            });
    trail.record(
        Action.of("fleet review", review.id(), "exported", review.title())
            .by(user)
            .changing(null, Json.object().put("format", format).put("sha256", file.sha256())));
    return file.download(
        "fleet-review-" + Dates.day(review.startedAt()) + "." + format,
        pdf ? "application/pdf" : Download.XLSX);
  }

  private static void writeXlsx(FleetReview review, OutputStream out) {
    try (XlsxRowWriter xlsx = new XlsxRowWriter(out)) {
      xlsx.sheet("Fleet review")
          .row(
              "Type",
              "Component",
              "Today",
              "Advice",
              "Action",
              "Interval",
              "Usage unit",
              "Saving a year",
              "Counted in the total",
              "Chance within 5% of the best",
              "Note",
              "Reasons",
              "Warnings",
              "Study",
              "Spend a year",
              "Open questions",
              "Wears",
              "Break-even ratio");
      for (ReviewItem item : review.items()) {
        xlsx.row(
            item.type(),
            item.component(),
            item.today(),
            item.advised(),
            item.action(),
            item.interval(),
            item.usageUnit(),
            item.savingPerYear(),
            item.counted() ? item.saving() : 0,
            item.chanceWithinTolerance(),
            item.note(),
            String.join(" ", item.reasons()),
            String.join(" ", item.warnings()),
            item.studyId(),
            item.spendPerYear(),
            ReviewTable.asked(item),
            item.wears(),
            item.breakEvenRatio());
      }
      xlsx.sheet("Findings")
          .row(
              "Kind",
              "Type",
              "Component",
              "Units",
              "Ratio",
              "Failures at stake a year",
              "Cost at stake a year",
              "What was seen",
              "Next step");
      for (ReviewFinding finding : review.findings()) {
        xlsx.row(
            finding.kind(),
            finding.type(),
            finding.component(),
            String.join(", ", finding.serials()),
            finding.ratio(),
            finding.failuresPerYear(),
            finding.costPerYear(),
            finding.text(),
            finding.nextStep());
      }
      xlsx.sheet("Summary").row("Item", "Value");
      xlsx.row(
          "Answer", review.summary() + (review.earlierMethod() ? " " + FleetReview.RUN_AGAIN : ""));
      xlsx.row("Saving a year", review.savingPerYear());
      xlsx.row("Site", requireNonNullElse(review.site(), "All sites"));
      xlsx.row("Started", Dates.format(review.startedAt()) + ", by " + review.author());
    }
  }
}
