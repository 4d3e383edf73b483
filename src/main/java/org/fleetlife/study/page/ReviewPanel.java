package org.fleetlife.study.page;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.review.ReviewStep;
import org.fleetlife.study.review.Reviews;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;

/** Where a study stands in review, and the step that the viewer can take. */
@ApplicationScoped
class ReviewPanel {
  private final Reviews reviews;

  ReviewPanel(Reviews reviews) {
    this.reviews = reviews;
  }

  /** It has no button where the viewer can do nothing. */
  Form form(Study study) {
    boolean deciding = study.status() == StudyStatus.SUBMITTED && reviews.mayDecide(study);
    Form form =
        Form.of(
            Field.of(
                    Field.Type.LONG_TEXT,
                    "comment",
                    deciding ? "Your comment" : "Comment for the manager")
                .optional());
    if (deciding) {
      return form.button("Approve", "approve").button("Return", "return");
    }
    boolean open = study.status() == StudyStatus.DRAFT || study.status() == StudyStatus.RETURNED;
    return open && reviews.maySubmit(study) ? form.button("Submit for review", "submit") : form;
  }

  /** Takes the step that the form's button names. */
  Redirect act(long id, Params posted) {
    String comment = posted.text("comment");
    Redirect back = Redirect.to(Study.path(id));
    return switch (posted.text("then")) {
      case "submit" -> {
        reviews.submit(id, comment);
        yield back.saying("The study is submitted, and waits in the managers' queue.");
      }
      case "approve" -> {
        reviews.approve(id, comment);
        yield back.saying("The study is approved.");
      }
      case "return" -> {
        reviews.sendBack(id, comment);
        yield back.saying("The study is returned to its author.");
      }
      default -> throw new Refusal("Press one of the buttons.");
    };
  }

  TemplateInstance block(Study study, List<ReviewStep> steps, Form form) {
    if (steps.isEmpty()) {
      return SheetBlocks.review(
          study, Cell.text("Not yet submitted for a manager's approval."), "", form);
    }
    ReviewStep last = steps.get(steps.size() - 1);
    Long successor = last.successor();
    String next =
        switch (study.status()) {
          case SUBMITTED -> " It waits for a manager other than its author.";
          case RETURNED -> " It can be submitted again; other inputs need a new study.";
          default -> "";
        };
    Cell standing =
        successor == null
            ? Cell.text("By " + last.actor() + ", " + Dates.format(last.at()) + "." + next)
            : Cell.link("Study " + successor + " has taken its place.", Study.path(successor));
    return SheetBlocks.review(study, standing, requireNonNullElse(last.comment(), ""), form);
  }
}
