package org.fleetlife.app.demo;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.report.Dates;
import org.fleetlife.study.Computed;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Setting;
import org.fleetlife.study.SettingFinder;
import org.fleetlife.study.Studies;
import org.fleetlife.study.StudyRequest;
import org.fleetlife.study.review.Reviews;
import org.fleetlife.web.Actor;
import org.fleetlife.web.Roles;
import org.jspecify.annotations.Nullable;

/** The demo's approved plans, so that one user alone sees a due list and scorecards. */
@ApplicationScoped
class DemoPlans {
  /** No account can have a name in brackets. */
  private static final Actor AUTHOR = new Actor("(demo engineer)", Set.of(Roles.ENGINEER));

  private static final Actor APPROVER = new Actor("(demo manager)", Set.of(Roles.MANAGER));

  private final SettingFinder settings;
  private final Studies studies;
  private final Reviews reviews;

  DemoPlans(SettingFinder settings, Studies studies, Reviews reviews) {
    this.settings = settings;
    this.studies = studies;
    this.reviews = reviews;
  }

  /**
   * Both are made from the records of some time ago: the first has held since, the second has not.
   */
  void approve() {
    approve(EventDemo.GENERATOR, null);
    approve(EventDemo.TRUCK, EventDemo.WATER_PUMP);
  }

  private void approve(String type, @Nullable String component) {
    RecordsRequest records =
        new RecordsRequest(
            type, null, component, null, Dates.today().minusDays(EventDemo.DAYS_SINCE_PLANS), null);
    Setting<?> setting =
        settings.of(new StudyRequest(Kinds.ADVICE, null, null, records, null, null));
    long id = studies.save(Computed.of(setting, null, null).freeze(null, AUTHOR.name(), null));
    reviews.submit(id, null, AUTHOR);
    reviews.approve(id, "Approved as part of the synthetic demo.", APPROVER);
  }
}
