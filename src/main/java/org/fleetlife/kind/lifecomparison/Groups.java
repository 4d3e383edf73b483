package org.fleetlife.kind.lifecomparison;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.spelling.FirstSpellings;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.lifefit.Observations;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Texts;

/**
 * Rows sorted into their groups. Names that differ only in case or spacing are one group.
 *
 * @param pooled the rows of all the groups together
 * @param leftOut how many rows have no site, where sites are the groups
 */
record Groups(Map<String, LifeData> byName, LifeData pooled, int leftOut) {
  private static final String FIELD = "observations";
  private static final int MOST_GROUPS = 100;

  static boolean anyNamed(List<Observation> rows) {
    return rows.stream().anyMatch(row -> row != null && Texts.trimmed(row.group()) != null);
  }

  static Groups of(LifeComparisonInput input) {
    LifeData all = Observations.toData(input.observations());
    List<Observation> rows = requireNonNull(input.observations());
    boolean named = anyNamed(rows);
    FirstSpellings names = new FirstSpellings();
    Map<String, List<Observation>> sorted = new LinkedHashMap<>();
    int leftOut = 0;
    for (int i = 0; i < rows.size(); i++) {
      Observation row = rows.get(i);
      String name =
          Texts.trimmed(
              named ? row.group() : input.grouping() == Grouping.SITE ? row.site() : null);
      if (name != null) {
        sorted.computeIfAbsent(names.of(name), first -> new ArrayList<>()).add(row);
      } else if (named) {
        throw new Refusal(
            FIELD + "[" + i + "].group", "A value is required, as other rows have a group.");
      } else {
        leftOut++;
      }
    }
    Require.that(
        sorted.size() <= MOST_GROUPS,
        FIELD,
        "There are %s, and at most %d can be compared. Join those that are alike, or keep to one site."
            .formatted(Numbers.count(sorted.size(), "group"), MOST_GROUPS));
    Map<String, LifeData> byName = new LinkedHashMap<>();
    sorted.forEach((name, own) -> byName.put(name, Observations.toData(own)));
    byName.values().removeIf(data -> data.size() == 0);
    Require.that(
        !byName.isEmpty(),
        FIELD,
        "No row names its group. Give each row a group, such as its site or its batch.");
    Require.that(
        byName.size() > 1,
        FIELD,
        "Every row is in the group %s, so there is nothing to compare it with."
            .formatted(Texts.quoted(byName.keySet().iterator().next())));
    return new Groups(
        byName,
        leftOut == 0
            ? all
            : Observations.toData(sorted.values().stream().flatMap(List::stream).toList()),
        leftOut);
  }

  LifeData data(String name) {
    return requireNonNull(byName.get(name));
  }

  /** The group with the most units among those that have failures. */
  String largest() {
    return byName.keySet().stream()
        .filter(name -> data(name).failures() > 0)
        .max(
            Comparator.comparingLong((String name) -> data(name).units())
                .thenComparingLong(name -> data(name).failures()))
        .orElseThrow();
  }
}
