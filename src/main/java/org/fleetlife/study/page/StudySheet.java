package org.fleetlife.study.page;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Provenance;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyList;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.lineage.Lineage;
import org.fleetlife.study.lineage.Lineages;
import org.fleetlife.study.review.ReviewStep;
import org.fleetlife.study.review.Reviews;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Form;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Secrets;
import org.fleetlife.web.Viewer;
import org.jspecify.annotations.Nullable;

/** A saved study's page. */
@ApplicationScoped
class StudySheet {
  private final Kinds kinds;
  private final StudyList list;
  private final Lineages lineages;
  private final Reviews reviews;
  private final ReviewPanel panel;
  private final DrawnReports reports;
  private final List<StudyPanel> extras;
  private final Objections objections;
  private final Viewer viewer;

  StudySheet(
      Kinds kinds,
      StudyList list,
      Lineages lineages,
      Reviews reviews,
      ReviewPanel panel,
      DrawnReports reports,
      @All List<StudyPanel> extras,
      Objections objections,
      Viewer viewer) {
    this.objections = objections;
    this.extras = extras;
    this.reports = reports;
    this.kinds = kinds;
    this.list = list;
    this.lineages = lineages;
    this.reviews = reviews;
    this.panel = panel;
    this.viewer = viewer;
  }

  Page of(Study study, Form review) {
    StudyContent content = study.content();
    KindInfo kind = kinds.get(content.kind()).info();
    DrawnReports.Drawn drawn = reports.of(content);
    Report report = drawn.report();
    Lineage lineage = lineages.brief(study);
    List<ReviewStep> steps = reviews.steps(study.id());
    boolean current = study.status() != StudyStatus.SUPERSEDED;
    boolean stale = study.stale() && current;
    String rerun = viewer.runsStudies() && current ? Secrets.random() : "";

    List<String> blocks = new ArrayList<>();
    if (stale) {
      blocks.add(LineageBlocks.stale(study, lineage, rerun).render());
    }
    if ((report.doubted() || kind.topic() == KindInfo.Topic.MODELS) && viewer.runsStudies()) {
      blocks.add(adviceOffer(content.readProvenance().scope()));
    }
    blocks.add(drawn.figures());
    blocks.add(panel.block(study, steps, review).render());
    extras.forEach(extra -> extra.blocks(study).forEach(block -> blocks.add(block.render())));
    if (viewer.runsStudies() && current) {
      addNextSteps(blocks, study);
    }
    blocks.add(drawn.chartsAndTables());

    Page page = top(study, kind, stale).add(SheetBlocks.toolbar(study, stale ? "" : rerun));
    extras.forEach(extra -> extra.warnOn(page, study));
    page.add(StudyBlocks.outcome(objections.shown(study, report), content.warnings(), blocks));
    if (report.doubted()) {
      page.badge("In doubt", Tone.CAUTION);
    }
    addData(page, study, lineage);
    page.add(
        Blocks.heading(
            "Method",
            List.of(Link.to("Read about this method", "/help/methods/" + kind.id() + ".md"))));
    report.method().forEach(paragraph -> page.add(Blocks.text(paragraph)));
    addHistory(page, study, lineage, steps);
    return page;
  }

  private static Page top(Study study, KindInfo kind, boolean stale) {
    StudyContent content = study.content();
    Page page =
        Page.titled(content.title())
            .badge(study.status().label(), study.status().tone())
            .intro(
                "Study %d · %s · saved by %s, %s"
                    .formatted(
                        study.id(),
                        kind.name(),
                        content.author(),
                        Dates.format(content.createdAt())));
    if (stale) {
      page.badge("Stale", Tone.CAUTION);
    }
    return study.demo() ? page.badge("Synthetic demo", Tone.CAUTION) : page;
  }

  /** A fit from a table has no records to point to, so its rows are brought again. */
  private String adviceOffer(@Nullable RecordScope scope) {
    StudyBlocks.Question advice =
        StudyBlocks.question(
            kinds.get(Kinds.ADVICE),
            scope == null
                ? Params.NONE.with("start", Start.TABLE)
                : Starts.query(RecordsRequest.of(scope)));
    return Blocks.links(
            "For an answer that does not rest on one curve, ask:",
            List.of(Link.primary(advice.text(), advice.path())))
        .render();
  }

  private void addNextSteps(List<String> blocks, Study study) {
    Params from = Params.NONE.with("from", study.id());
    List<Link> next =
        kinds.after(study.content().kind()).stream()
            .map(kind -> StudyBlocks.question(kind, from).link())
            .toList();
    if (!next.isEmpty()) {
      blocks.add(Blocks.links("Next steps", next).render());
    }
  }

  private static void addData(Page page, Study study, Lineage lineage) {
    Provenance provenance = study.content().readProvenance();
    List<Link> links = new ArrayList<>();
    String records = lineage.records();
    if (records != null) {
      links.add(Link.to("See the records", records));
      RecordScope scope = provenance.scope();
      RecordScope.Named part = scope == null ? null : scope.component();
      if (part != null && records.startsWith("/events?")) {
        Params only = Params.NONE.with("component", part.name()).with("kind", EventKind.FAILURE);
        links.add(
            Link.to(
                "Only this component's failures",
                records + "&" + only.appendedTo("").substring(1)));
      }
    }
    links.add(Link.to("Download the frozen data", study.path() + "/data.csv"));
    page.add(Blocks.heading("Data used and left out", links));
    provenance.notes().forEach(note -> page.add(Blocks.text(note)));
    Table inputs = provenance.inputs();
    page.add(Blocks.table(Table.of("", inputs.headings(), inputs.rows()), ""));
    Table rows = provenance.firstRows();
    if (rows != null) {
      page.add(Blocks.table(LineageBlocks.firstRows(rows, provenance, lineage), ""));
    }
  }

  private void addHistory(Page page, Study study, Lineage lineage, List<ReviewStep> steps) {
    Link trail =
        Link.to("See it in the audit trail", "/audit?subjectType=study&subjectId=" + study.id());
    page.add(
            Blocks.heading(
                "Lineage and review", viewer.has(Roles.AUDITOR) ? List.of(trail) : List.of()))
        .add(Blocks.table(LineageBlocks.relatives(lineage, list), ""))
        .add(Blocks.table(ReviewStep.table(steps), ""))
        .add(
            Blocks.facts(
                List.of(
                    Fact.of("Method version", study.content().methodVersion()),
                    Fact.of("SHA-256 of the data", study.content().dataHash()),
                    Fact.of("SHA-256 of the content", study.contentHash()))));
  }
}
