package org.fleetlife.study;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Supplier;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.web.HeavyWork;

/**
 * Sends the computing of a study through {@link HeavyWork}, in the lane that its size calls for.
 */
@ApplicationScoped
public class StudyQueue {
  private final HeavyWork work;
  private final UnitLogs logs;

  StudyQueue(HeavyWork work, UnitLogs logs) {
    this.work = work;
    this.logs = logs;
  }

  /** For the current request, whose body may itself be large. */
  public <T> T run(Setting<?> setting, Supplier<T> computing) {
    return run(setting, HeavyWork.requestIsLarge(), computing);
  }

  /** With no request. */
  public <T> T run(Setting<?> setting, boolean inputIsLarge, Supplier<T> computing) {
    Study parent = setting.parent();
    RecordScope scope = setting.scope();
    return work.run(
        inputIsLarge
            || (parent != null
                && parent.content().readProvenance().rowCount() >= HeavyWork.MANY_ROWS)
            || (scope != null && logs.areMany(scope.type().id())),
        computing);
  }
}
