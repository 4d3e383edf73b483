package org.fleetlife.fleet.label;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.Units;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;

/** The labels of a list of units. */
@ApplicationScoped
class Labels {
  /** Ten sheets of 21. */
  private static final int AT_ONCE = 210;

  private static final int MOST_LISTED = 1000;

  private final Units units;

  Labels(Units units) {
    this.units = units;
  }

  /**
   * Of the units that {@code serial} names, once for each; or else of those that the list of units
   * finds.
   */
  Paged<Label> find(Params query) {
    if (query.has("serial")) {
      List<Label> named = of("serial", query.all("serial"));
      return new Paged<>(named, 1, named.size(), false);
    }
    return units
        .list(
            query
                .with("voided", null)
                .with("size", query.has("size") ? query.text("size") : AT_ONCE))
        .map(Label::of);
  }

  /** In the order given. A serial that is given twice gets two labels. */
  List<Label> of(String field, List<String> serials) {
    List<String> given = serials.stream().filter(serial -> !serial.isBlank()).toList();
    Require.that(!given.isEmpty(), field, "Give at least one serial.");
    Require.that(
        given.size() <= MOST_LISTED,
        field,
        "Give at most " + Numbers.count(MOST_LISTED) + " serials at a time.");
    List<Label> labels = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (String serial : given) {
      try {
        labels.add(Label.of(Unit.require(field, serial)));
      } catch (Refusal unknown) {
        problems.addAll(unknown.problems());
      }
    }
    Refusal.throwIfAny(problems);
    return labels;
  }
}
