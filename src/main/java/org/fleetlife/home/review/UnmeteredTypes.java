package org.fleetlife.home.review;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fleetlife.fleet.CalendarDays;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Page;
import org.fleetlife.web.Texts;
import org.fleetlife.web.Viewer;

/**
 * Offers calendar days to the types of a review that have no advice for want of any meter reading.
 */
@ApplicationScoped
class UnmeteredTypes {
  private static final int MOST_OFFERED = 25;

  private final CalendarDays days;
  private final Viewer viewer;

  UnmeteredTypes(CalendarDays days, Viewer viewer) {
    this.days = days;
    this.viewer = viewer;
  }

  void offerOn(Page page, FleetReview review) {
    if (review.status() != FleetReview.Progress.DONE) {
      return;
    }
    Map<Long, String> types = new LinkedHashMap<>();
    review.items().stream()
        .filter(item -> item.action() == null && item.usageUnit().metered())
        .forEach(item -> types.put(item.typeId(), item.type()));
    for (long id : types.keySet().stream().filter(days::suit).limit(MOST_OFFERED).toList()) {
      String name = Texts.quoted(requireNonNull(types.get(id)));
      page.add(
          Blocks.notice(
              Tone.CAUTION,
              name
                  + " has no meter reading at all, so its ages are unknown. If it has no meter, an"
                  + " engineer can have its age counted in calendar days."));
      if (viewer.setsUpFleet()) {
        page.add(
            Blocks.button("Count " + name + " in days", review.path() + "/types/" + id + "/days"));
      }
    }
  }
}
