package org.fleetlife.home;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyList;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.page.StudyPanel;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paging;

/** Says of the studies that took every log as the truth that they should be run again. */
@Singleton
class EarlierMethod implements StudyPanel {
  private static final Paging FEW = new Paging(1, 8);

  /** Of a study's own row, or that of the fit behind it. */
  private static final String EARLIER =
      "status <> 'superseded' and exists (select 1 from study made where made.id in (study.id,"
          + " study.parent_id) and not made.watched_every_unit and (made.kind = '"
          + Kinds.ADVICE
          + "' or 'events' = any (made.topics)))";

  private final StudyList studies;
  private final Sql sql;

  EarlierMethod(StudyList studies, Sql sql) {
    this.studies = studies;
    this.sql = sql;
  }

  @Override
  public List<TemplateInstance> blocks(Study study) {
    return List.of();
  }

  @Override
  public void warnOn(Page page, Study study) {
    objection(study).ifPresent(words -> page.add(Blocks.notice(Tone.CAUTION, words)));
  }

  @Override
  public Optional<String> objection(Study study) {
    if (sql.number("select 1 from study where id = ? and " + EARLIER, study.id()) == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "This study was made by an earlier method, which took every log as the truth and left"
            + " out units that never failed. It should be run again."
            + (study.status() == StudyStatus.APPROVED
                ? " Any plan of it stays in force until a new study is approved."
                : ""));
  }

  /**
   * Those that are approved stand first. One that has been run again is listed only while it is
   * approved.
   */
  void addTo(Page page) {
    List<StudyList.StudySummary> found =
        Stream.of(
                "status = 'approved'",
                "status <> 'approved' and not exists (select 1 from study later where"
                    + " later.replaces_id = study.id)")
            .flatMap(
                status ->
                    studies.find(new Where().always(EARLIER).always(status), FEW).items().stream())
            .limit(FEW.size())
            .toList();
    if (!found.isEmpty()) {
      page.add(Blocks.heading("Studies to run again", List.of(Link.to("All studies", "/studies"))))
          .add(
              Blocks.text(
                  "These were made by an earlier method, which took every log as the truth, and"
                      + " should be run again. Plans in force stay in force."))
          .add(
              Blocks.table(
                  Table.of("", StudyList.HEADINGS, found.stream().map(studies::cells).toList()),
                  ""));
    }
  }
}
