package org.fleetlife.study.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.fleetlife.report.Report;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Form;
import org.fleetlife.web.Link;
import org.fleetlife.web.Params;

/** The templates of study pages. */
@CheckedTemplate(basePath = "study")
public final class StudyBlocks {
  private StudyBlocks() {}

  /** A question that leads to a kind's form. */
  public record Question(String text, String summary, String path) {
    Link link() {
      return Link.to(text, path);
    }
  }

  public static native TemplateInstance questions(List<Question> questions);

  public static native TemplateInstance outcome(
      Report report, List<String> warnings, List<String> blocks);

  public static native TemplateInstance pictures(List<String> pictures);

  static native TemplateInstance workbench(
      Form form, String outcome, boolean computeOnLoad, boolean takesTable);

  static native TemplateInstance preview(String report, List<String> notes);

  static native TemplateInstance noResult(Form form);

  /** The answer, the warnings, the figures, the charts and the tables, in that order. */
  public static TemplateInstance report(Report report, List<String> warnings) {
    DrawnReports.Drawn drawn = DrawnReports.draw(report);
    return outcome(report, warnings, List.of(drawn.figures(), drawn.chartsAndTables()));
  }

  /** The question of a kind, leading to its form with these query parameters. */
  public static Question question(StudyKind<?, ?> kind, Params start) {
    KindInfo info = kind.info();
    return new Question(
        info.question(), info.summary(), start.appendedTo("/studies/new/" + info.id()));
  }
}
