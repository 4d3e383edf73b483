package org.fleetlife.study.page;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Supplier;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.review.ApprovalEffect;
import org.fleetlife.study.review.ApprovalEffects;
import org.fleetlife.study.review.ReviewStep;
import org.fleetlife.study.review.Reviews;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;

/** Where a study stands in review, and the step that the viewer can take. */
@ApplicationScoped
class ReviewPanel {
  /** In the query string, it asks for a count that takes long. */
  private static final String COUNT = "countOverdue";

  private final Reviews reviews;
  private final ApprovalEffects effects;

  ReviewPanel(Reviews reviews, ApprovalEffects effects) {
    this.reviews = reviews;
    this.effects = effects;
  }

  /** It has no button where the viewer can do nothing. */
  Form form(Study study) {
    boolean deciding = isDeciding(study);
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

  /**
   * The step that the form's button names. An approval's effect is counted here, so that the step
   * holds no lock meanwhile.
   */
  Supplier<Redirect> step(Study study, Params posted) {
    boolean approving = posted.text("then").equals("approve") && isDeciding(study);
    ApprovalEffect effect = approving ? effects.of(study) : ApprovalEffect.NONE;
    return () -> act(study.id(), posted, effect);
  }

  private Redirect act(long id, Params posted, ApprovalEffect effect) {
    String comment = posted.text("comment");
    Redirect back = Redirect.to(Study.path(id));
    return switch (posted.text("then")) {
      case "submit" -> {
        reviews.submit(id, comment);
        yield back.saying("The study is submitted, and waits in the managers' queue.");
      }
      case "approve" -> {
        reviews.approve(id, comment);
        yield effect.madeOverdue() > 0
            ? back.saying("The study is approved.").cautioning(effect.sentence())
            : back.saying(("The study is approved. " + effect.sentence()).strip());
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
          study,
          Cell.text("Not yet submitted for a manager's approval."),
          "",
          form,
          ApprovalEffect.NONE,
          "");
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
    boolean deciding = isDeciding(study);
    boolean later = deciding && !Params.query().flag(COUNT) && effects.takesLong(study);
    return SheetBlocks.review(
        study,
        standing,
        requireNonNullElse(last.comment(), ""),
        form,
        deciding && !later ? effects.of(study) : ApprovalEffect.NONE,
        later ? Params.NONE.with(COUNT, true).appendedTo(study.path()) : "");
  }

  private boolean isDeciding(Study study) {
    return study.status() == StudyStatus.SUBMITTED && reviews.mayDecide(study);
  }
}
