package org.fleetlife.study.page;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Provenance;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyContent;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** A saved study's page. */
@ApplicationScoped
class StudySheet {
  private final Kinds kinds;
  private final Viewer viewer;

  StudySheet(Kinds kinds, Viewer viewer) {
    this.kinds = kinds;
    this.viewer = viewer;
  }

  Page of(Study study) {
    StudyContent content = study.content();
    KindInfo kind = kinds.get(content.kind()).info();
    Report report = content.readReport();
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
    if (study.stale()) {
      page.badge("Stale", Tone.CAUTION);
    }
    if (study.demo()) {
      page.badge("Synthetic demo", Tone.CAUTION);
    }
    page.add(StudyBlocks.report(report, content.warnings()));
    addNextSteps(page, study);
    addData(page, study);
    page.add(
        Blocks.heading(
            "Method",
            List.of(Link.to("Read about this method", "/help/methods/" + kind.id() + ".md"))));
    report.method().forEach(paragraph -> page.add(Blocks.text(paragraph)));
    return page;
  }

  private void addNextSteps(Page page, Study study) {
    Params from = Params.NONE.with("from", study.id());
    List<StudyBlocks.Question> next =
        kinds.after(study.content().kind()).stream()
            .map(kind -> StudyBlocks.question(kind, from))
            .toList();
    if (viewer.runsStudies() && !next.isEmpty()) {
      page.add(Blocks.heading("Next steps", List.of())).add(StudyBlocks.questions(next));
    }
  }

  private static void addData(Page page, Study study) {
    StudyContent content = study.content();
    Provenance provenance = content.readProvenance();
    page.add(
        Blocks.heading(
            "Data used and left out",
            List.of(Link.to("Download the frozen data", study.path() + "/data.csv"))));
    provenance.notes().forEach(note -> page.add(Blocks.text(note)));
    Table inputs = provenance.inputs();
    page.add(Blocks.table(Table.of("", inputs.headings(), inputs.rows()), ""));
    Table rows = provenance.firstRows();
    if (rows != null) {
      page.add(
          Blocks.table(
              rows.withNote(
                  "The first "
                      + rows.rows().size()
                      + " of "
                      + Numbers.count(provenance.rowCount(), "frozen row")
                      + "."),
              ""));
    }
    Long parent = content.parentId();
    page.add(
        Blocks.facts(
            List.of(
                parent == null
                    ? Fact.of("Draws on", null)
                    : new Fact("Draws on", Cell.link("Study " + parent, Study.path(parent))),
                Fact.of("Method version", content.methodVersion()),
                Fact.of("SHA-256 of the data", content.dataHash()))));
  }
}
