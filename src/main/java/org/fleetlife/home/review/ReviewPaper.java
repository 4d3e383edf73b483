package org.fleetlife.home.review;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.TemplateInstance;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.export.Pdf;
import org.fleetlife.web.Blocks;

/**
 * A review as a paper for a budget meeting: the money, the changes, the trouble, and what is still
 * open.
 */
final class ReviewPaper {
  private static final int MOST_CHANGES = 30;
  private static final int MOST_EXPLAINED = 5;
  private static final int MOST_FINDINGS = 10;
  private static final int MOST_DRAWN = 3;
  private static final int MOST_OTHER_ROWS = 10;

  private final FleetReview review;
  private final Overview overview;
  private final List<TemplateInstance> blocks = new ArrayList<>();

  ReviewPaper(FleetReview review, Overview overview) {
    this.review = review;
    this.overview = overview;
  }

  void write(OutputStream out) throws IOException {
    if (review.earlierMethod()) {
      blocks.add(Blocks.notice(Tone.CAUTION, FleetReview.RUN_AGAIN));
    }
    blocks.add(Blocks.notice(review.tone(), review.summary()));
    blocks.add(
        Blocks.text(
            "From the records as they stood on %s, and in their currency."
                .formatted(Dates.day(review.startedAt()))));
    addMoney();
    addChanges();
    addFindings();
    addOtherRows();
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

  private void addMoney() {
    FleetReview.YearSpend spend = review.spend();
    if (spend != null) {
      blocks.add(
          Blocks.table(
              Table.of(
                      "Where the money goes",
                      List.of(
                          "",
                          "%s to %s".formatted(spend.from(), spend.to()),
                          "Against the year before"),
                      spend.year().figures(spend.yearBefore()).stream()
                          .map(
                              figure ->
                                  List.of(
                                      Cell.text(figure.label()),
                                      figure.value(),
                                      Cell.text(
                                          figure.note().isEmpty()
                                              ? "not in the log"
                                              : figure.note())))
                          .toList())
                  .withNote(overview.remarks()),
              ""));
      overview.paretos().forEach(pareto -> blocks.add(Blocks.picture(pareto.picture())));
    }
  }

  private void addChanges() {
    List<ReviewItem> savers =
        review.items().stream().filter(item -> item.firmSaving() > 0).toList();
    if (!savers.isEmpty()) {
      String title =
          savers.size() > MOST_CHANGES
              ? "The %d greatest of %s"
                  .formatted(MOST_CHANGES, Numbers.count(savers.size(), "saving"))
              : "What to change";
      blocks.add(
          Blocks.table(ReviewTable.of(title, savers.stream().limit(MOST_CHANGES).toList()), ""));
      blocks.add(
          Blocks.text(
              "Savings are estimates, and no change is in force until its study is approved. "
                  + ReviewTable.COLUMNS));
    }
    for (ReviewItem item :
        savers.stream().filter(ReviewItem::counted).limit(MOST_EXPLAINED).toList()) {
      blocks.add(Blocks.heading(item.subject(), List.of()));
      blocks.add(Blocks.text(item.note() + " " + String.join(" ", item.reasons())));
      if (!item.warnings().isEmpty()) {
        blocks.add(Blocks.notice(Tone.CAUTION, String.join(" ", item.warnings())));
      }
    }
    List<ReviewItem> waiting =
        review.items().stream().filter(ReviewItem::provisional).limit(MOST_CHANGES).toList();
    if (!waiting.isEmpty()) {
      blocks.add(
          Blocks.table(ReviewTable.provisional("Provisional, and outside the total", waiting), ""));
    }
  }

  private void addFindings() {
    List<Trouble> troubles = overview.troubles();
    for (int i = 0; i < Math.min(MOST_FINDINGS, troubles.size()); i++) {
      Trouble trouble = troubles.get(i);
      blocks.add(Blocks.heading(trouble.title(), List.of()));
      blocks.add(Blocks.text(trouble.finding().text() + " Next step: " + trouble.nextStep()));
      if (i < MOST_DRAWN) {
        blocks.add(Blocks.picture(trouble.finding().chart()));
      }
    }
    if (!troubles.isEmpty()) {
      blocks.add(
          Blocks.text(
              "What is at stake in a finding is not a saving, and findings may cover the same"
                  + " failures."
                  + (troubles.size() > MOST_FINDINGS
                      ? " These are the %d greatest of %s."
                          .formatted(MOST_FINDINGS, Numbers.count(troubles.size()))
                      : "")));
    }
    String searchNote = overview.searchNote();
    if (!searchNote.isEmpty()) {
      blocks.add(Blocks.heading("Findings", List.of()));
      blocks.add(Blocks.text(searchNote));
    }
    overview.risingUpkeep().forEach((type, note) -> blocks.add(Blocks.text(type + ": " + note)));
  }

  private void addOtherRows() {
    List<ReviewItem> others =
        review.items().stream()
            .filter(item -> item.saving() == 0 && !item.provisional())
            .sorted(
                Comparator.comparingDouble(item -> -requireNonNullElse(item.spendPerYear(), 0.0)))
            .toList();
    if (others.isEmpty()) {
      return;
    }
    List<ReviewItem> rest = others.stream().skip(MOST_OTHER_ROWS).toList();
    blocks.add(
        Blocks.table(
            Table.of(
                    "Where no change of planned work is shown to save",
                    List.of("Equipment", "Why", "Spend a year"),
                    others.stream()
                        .limit(MOST_OTHER_ROWS)
                        .map(
                            item ->
                                List.of(
                                    Cell.text(item.subject()),
                                    Cell.text(
                                        item.action() == null
                                            ? ReviewTable.withoutAdvice(item)
                                            : item.advised()
                                                + ". "
                                                + String.join(" ", item.reasons())),
                                    ReviewTable.spend(item)))
                        .toList())
                .withNote(rest.isEmpty() ? "" : ReviewTable.folded(rest) + "."),
            ""));
  }
}
