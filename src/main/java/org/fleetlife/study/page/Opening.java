package org.fleetlife.study.page;

import java.util.List;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Tone;
import org.fleetlife.study.Computed;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Page;
import org.jspecify.annotations.Nullable;

/**
 * A new study's form, with the studies that were made for it to draw on.
 *
 * @param noFit why the records gave none, where it needs one
 */
record Opening(StudyForm<?> form, List<Computed<?>> steps, @Nullable Refusal noFit) {
  Page explainOn(Page page) {
    if (noFit != null) {
      page.add(
          Blocks.notice(
              Tone.CAUTION,
              "These records give no fit, so its values must be typed. "
                  + noFit.problems().get(0).message()));
    }
    steps.forEach(
        step ->
            page.add(
                Blocks.notice(
                    Tone.INFO,
                    "%s, made from these records and saved with this study: %s"
                        .formatted(
                            step.setting().kind().info().name(),
                            step.outcome().report().get().answer()))));
    return page;
  }
}
