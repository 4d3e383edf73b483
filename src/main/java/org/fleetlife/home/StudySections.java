package org.fleetlife.home;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyList;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.page.StudyBlocks;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.fleetlife.web.Viewer;

/** The parts of the home page that are about studies. */
@ApplicationScoped
class StudySections {
  private static final Paging FEW = new Paging(1, 6);
  private static final Paging APPROVALS = new Paging(1, 15);

  private final Kinds kinds;
  private final StudyList studies;
  private final Sql sql;
  private final Viewer viewer;

  StudySections(Kinds kinds, StudyList studies, Sql sql, Viewer viewer) {
    this.kinds = kinds;
    this.studies = studies;
    this.sql = sql;
    this.viewer = viewer;
  }

  void addQuestions(Page page) {
    page.add(
        StudyBlocks.questions(
            Stream.of(Kinds.ADVICE, "life-fit", "overhaul-interval", "fleet-forecast")
                .map(id -> StudyBlocks.question(kinds.get(id), Params.NONE))
                .toList()));
  }

  /** Those that came back for changes stand first. */
  void addOwn(Page page) {
    List<StudyList.StudySummary> own =
        Stream.of(
                "status = 'returned' and not exists (select 1 from study later where"
                    + " later.replaces_id = study.id)",
                "status not in ('returned', 'superseded')")
            .flatMap(
                status ->
                    studies
                        .find(new Where().and("author = ?", viewer.name()).always(status), FEW)
                        .items()
                        .stream())
            .limit(FEW.size())
            .toList();
    page.add(Blocks.heading("Your studies", List.of(Link.to("All studies", "/studies"))))
        .add(table(own, "You have saved no study yet. Start from one of the questions above."));
  }

  /** The longest waiting first. */
  void addQueue(Page page) {
    Paged<List<Cell>> waiting =
        steps(
            "s.status = 'submitted' and r.id = (select max(id) from review_step where study_id ="
                + " s.id) order by r.id",
            FEW);
    page.add(
            Blocks.heading(
                "Waiting for review",
                List.of(
                    Link.to(
                        waiting.hasNext() ? "More in the review queue" : "Review queue",
                        "/reviews"))))
        .add(
            Blocks.table(
                Table.of("", headings("Submitted"), waiting.items()),
                "No study is waiting for review."));
  }

  void addApprovals(Page page) {
    page.add(
            Blocks.heading(
                "Recent approvals",
                List.of(
                    Link.to("All approved studies", "/studies?status=approved"),
                    Link.to("Audit trail", "/audit"))))
        .add(
            Blocks.table(
                Table.of(
                    "",
                    headings("Approved"),
                    steps("r.status = 'approved' order by r.id desc", APPROVALS).items()),
                "No study has been approved yet."));
  }

  private static List<String> headings(String step) {
    return List.of("Study", "Status", "Author", step, "Comment");
  }

  /** Steps of review {@code r} with their studies {@code s}, under {@link #headings}. */
  private Paged<List<Cell>> steps(String conditionAndOrder, Paging paging) {
    return paging.cut(
        sql.list(
            "select s.id, s.title, s.status, s.status <> 'superseded' and"
                + " is_stale(s.id), s.author, r.actor, r.at, r.comment from review_step r join"
                + " study s on s.id = r.study_id where "
                + conditionAndOrder
                + paging.sql(),
            row -> {
              StudyStatus status = Coded.parse(StudyStatus.class, row.getString(3));
              return List.of(
                  Cell.link(row.getString(2), Study.path(row.getLong(1))),
                  row.getBoolean(4)
                      ? Cell.badge(status.label() + ", stale", Tone.CAUTION)
                      : Cell.badge(status.label(), status.tone()),
                  Cell.text(row.getString(5)),
                  Cell.text(Dates.day(Sql.instant(row, 7)) + " by " + row.getString(6)),
                  Cell.text(Texts.shorten(requireNonNullElse(row.getString(8), ""), 120)));
            }));
  }

  /** Without the number and the kind, which leaves room for the title on a tablet. */
  private TemplateInstance table(List<StudyList.StudySummary> rows, String empty) {
    return Blocks.table(
        Table.of(
            "",
            brief(StudyList.HEADINGS),
            rows.stream().map(row -> brief(studies.cells(row))).toList()),
        empty);
  }

  private static <T> List<T> brief(List<T> row) {
    return Stream.of("Title", "Equipment", "Status", "Author", "Saved")
        .map(heading -> row.get(StudyList.HEADINGS.indexOf(heading)))
        .toList();
  }
}
