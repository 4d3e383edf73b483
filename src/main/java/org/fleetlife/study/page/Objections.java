package org.fleetlife.study.page;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.report.Report;
import org.fleetlife.report.Tone;
import org.fleetlife.study.Study;

/** What has come to speak against a saved study, such as the withdrawal of its plan. */
@API(status = INTERNAL)
@ApplicationScoped
public class Objections {
  private final List<StudyPanel> panels;

  Objections(@All List<StudyPanel> panels) {
    this.panels = panels;
  }

  /** Those that lie outside the study itself. */
  public List<String> to(Study study) {
    return panels.stream().flatMap(panel -> panel.objection(study).stream()).toList();
  }

  /** The study's report, whose answer is green only while nothing speaks against it. */
  public Report shown(Study study, Report report) {
    boolean staysGreen =
        report.tone() == Tone.GOOD
            && !study.questioned()
            && study.content().warnings().isEmpty()
            && to(study).isEmpty();
    return staysGreen ? report : report.guarded();
  }
}
