package org.fleetlife.home.review;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.exchange.Spool;
import org.fleetlife.exchange.table.XlsxRowWriter;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.export.Pdf;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Conflict;
import org.fleetlife.web.Download;
import org.fleetlife.web.Json;

/** A review as a short PDF for a budget meeting, or as a workbook with every row. */
@ApplicationScoped
class ReviewFiles {
  private static final int MOST_CHANGES = 30;
  private static final int MOST_EXPLAINED = 5;

  private final AuditTrail trail;

  ReviewFiles(AuditTrail trail) {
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
                writePdf(review, out);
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

  private static void writePdf(FleetReview review, OutputStream out) throws IOException {
    List<ReviewItem> savers =
        review.items().stream().filter(item -> item.firmSaving() > 0).toList();
    List<TemplateInstance> blocks = new ArrayList<>();
    if (review.earlierMethod()) {
      blocks.add(Blocks.notice(Tone.CAUTION, FleetReview.RUN_AGAIN));
    }
    blocks.add(Blocks.notice(Tone.GOOD, review.summary()));
    blocks.add(
        Blocks.text(
            "From the records as they stood on %s. Savings are estimates, in the currency of the records, and no change is in force until its study is approved. %s"
                .formatted(Dates.day(review.startedAt()), ReviewTable.COLUMNS)));
    blocks.add(
        Blocks.table(
            ReviewTable.of(
                savers.size() > MOST_CHANGES
                    ? "The %d greatest of %s"
                        .formatted(MOST_CHANGES, Numbers.count(savers.size(), "saving"))
                    : "What to change",
                savers.stream().limit(MOST_CHANGES).toList()),
            "Nothing."));
    savers.stream()
        .filter(ReviewItem::counted)
        .limit(MOST_EXPLAINED)
        .forEach(
            item -> {
              blocks.add(Blocks.heading(item.subject(), List.of()));
              blocks.add(Blocks.text(item.note() + " " + String.join(" ", item.reasons())));
              if (!item.warnings().isEmpty()) {
                blocks.add(Blocks.notice(Tone.CAUTION, String.join(" ", item.warnings())));
              }
            });
    List<ReviewItem> waiting =
        review.items().stream().filter(ReviewItem::provisional).limit(MOST_CHANGES).toList();
    if (!waiting.isEmpty()) {
      blocks.add(
          Blocks.table(ReviewTable.provisional("Provisional, and outside the total", waiting), ""));
    }
    Map<Lack, Long> lacking =
        review.items().stream()
            .flatMap(item -> item.lacks().stream())
            .collect(Collectors.groupingBy(lack -> lack, TreeMap::new, Collectors.counting()));
    blocks.add(
        Blocks.table(
            Table.of(
                lacking.isEmpty() ? "" : "Where there is no advice yet",
                List.of("Reason", "Types and components"),
                lacking.entrySet().stream()
                    .map(
                        each ->
                            List.of(
                                Cell.text(each.getKey().sentence()), Cell.count(each.getValue())))
                    .toList()),
            ""));
    String name = "Fleetlife fleet review " + review.id();
    Pdf.write(
        new Pdf.Frame(
            name,
            review.title(),
            review.author(),
            name + " · " + review.author() + " · " + Dates.format(review.startedAt())),
        blocks,
        out);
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
              "Open questions");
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
            ReviewTable.asked(item));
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
