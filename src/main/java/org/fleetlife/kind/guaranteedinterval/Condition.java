package org.fleetlife.kind.guaranteedinterval;

import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.kind.renewal.Goal;
import org.fleetlife.kind.renewal.Work;
import org.fleetlife.model.maintenance.Job;
import org.jspecify.annotations.Nullable;

/**
 * One of the conditions under which the paper states its method.
 *
 * @param holds null where the input has nothing that it applies to
 */
record Condition(String statement, @Nullable Boolean holds) {
  private static final String DEARER = "A repair costs more than maintenance";
  private static final String MORE_DOWNTIME = "A repair causes more downtime than maintenance";

  static List<Condition> of(Work work) {
    Job repair = work.repair();
    Job maintenance = work.maintenance();
    boolean costed = work.goals().contains(Goal.COST);
    boolean reserved = repair.coveredHours() > 0 || maintenance.coveredHours() > 0;
    return List.of(
        when(
            work.timed(),
            "A repair takes longer than maintenance",
            repair.hours() > maintenance.hours()),
        when(costed, DEARER, repair.cost() > maintenance.cost()),
        when(work.timed(), MORE_DOWNTIME, repair.downtime() > maintenance.downtime()),
        when(
            reserved,
            "Reserves cover a larger share of maintenance than of a repair",
            repair.hours() * maintenance.coveredHours()
                > maintenance.hours() * repair.coveredHours()),
        when(
            reserved && costed,
            "Reserves cover more time per unit of cost in maintenance than in a repair",
            repair.cost() * maintenance.coveredHours()
                > maintenance.cost() * repair.coveredHours()));
  }

  private static Condition when(boolean applies, String statement, boolean holds) {
    return new Condition(statement, applies ? holds : null);
  }

  Stream<String> warning() {
    if (holds == null || holds) {
      return Stream.empty();
    }
    String consequence =
        switch (statement) {
          case DEARER -> "So maintenance cannot lower the cost.";
          case MORE_DOWNTIME -> "So maintenance cannot lower the downtime.";
          default ->
              "The formulas still apply, but this lies outside the cases that the paper treats.";
        };
    return Stream.of("The condition “%s” fails. %s".formatted(statement, consequence));
  }
}
