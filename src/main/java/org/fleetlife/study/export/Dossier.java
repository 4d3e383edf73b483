package org.fleetlife.study.export;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Provenance;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.review.ReviewStep;
import org.fleetlife.study.verify.Evidence;
import org.fleetlife.study.verify.Integrity;
import org.jspecify.annotations.Nullable;

/**
 * A study at the moment of its export, as the tables that every format is drawn from.
 *
 * @param faults what is wrong with its hashes; empty if nothing is
 * @param objections what has come to speak against it, such as the withdrawal of its plan
 */
record Dossier(
    Evidence evidence,
    KindInfo kind,
    Report report,
    Provenance provenance,
    String faults,
    List<String> objections,
    Stamp stamp) {

  /** Who exported, when, and the head of the trail at that moment. */
  record Stamp(String by, Instant at, AuditTrail.Head head) {}

  static Dossier of(Evidence evidence, KindInfo kind, List<String> objections, Stamp stamp) {
    StudyContent content = evidence.study().content();
    return new Dossier(
        evidence,
        kind,
        content.readReport(),
        content.readProvenance(),
        Integrity.faults(Integrity.of(evidence)),
        objections,
        stamp);
  }

  Study study() {
    return evidence.study();
  }

  StudyContent content() {
    return study().content();
  }

  /** What the reader must know of its standing, then the result's own warnings. */
  List<String> warnings() {
    List<String> all = new ArrayList<>(objections);
    if (!faults.isEmpty()) {
      all.add("This study has been altered since it was saved. " + faults);
    }
    if (study().status() == StudyStatus.SUPERSEDED) {
      all.add("This study is superseded by a re-run.");
    } else if (study().stale()) {
      all.add("This study is stale: its records, or a study that it draws on, have changed since.");
    }
    if (study().demo()) {
      all.add("This study rests on the synthetic demo fleet.");
    }
    all.addAll(content().warnings());
    return all;
  }

  Table about() {
    RecordScope scope = provenance.scope();
    List<List<Cell>> rows = new ArrayList<>();
    add(rows, "Study", study().id());
    add(rows, "Title", content().title());
    add(rows, "Question", kind.question());
    add(rows, "Equipment", scope == null ? null : scope.describe());
    add(rows, "Status", study().status().label());
    add(rows, "Model", report.doubted() ? "In doubt" : null);
    add(rows, "Author", content().author());
    add(rows, "Saved", Dates.format(content().createdAt()));
    return Table.of("Study", List.of("Item", "Value"), rows);
  }

  /** What is needed to trace it and compute it again. */
  Table trace() {
    Evidence parent = evidence.parent();
    Long replaces = content().replacesId();
    List<List<Cell>> rows = new ArrayList<>();
    add(rows, "Method", kind.name() + " (" + kind.id() + "), version " + content().methodVersion());
    add(rows, "Seed of random draws", content().seed());
    add(
        rows,
        "Draws on",
        parent == null
            ? null
            : "Study " + parent.study().id() + ", " + parent.study().content().title());
    add(rows, "Re-run of", replaces == null ? null : "Study " + replaces);
    add(
        rows,
        "Frozen rows",
        provenance.rowCount() == 0 ? null : Numbers.count(provenance.rowCount()));
    add(rows, "SHA-256 of the data", content().dataHash());
    add(rows, "SHA-256 of the content", study().contentHash());
    add(rows, "Head of the trail, entry " + stamp.head().id(), stamp.head().hash());
    add(rows, "Exported", Dates.format(stamp.at()) + ", by " + stamp.by());
    return Table.of("Hashes and origin", List.of("Item", "Value"), rows);
  }

  Table review() {
    Table steps = ReviewStep.table(evidence.steps());
    return new Table(
        "Review",
        steps.headings(),
        steps.rows(),
        steps.rows().isEmpty() ? "Not yet submitted for review." : "");
  }

  private static void add(List<List<Cell>> rows, String item, @Nullable Object value) {
    if (value != null) {
      rows.add(List.of(Cell.text(item), Cell.text(value)));
    }
  }
}
