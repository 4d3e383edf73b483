package org.fleetlife.kind.storageregression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.storage.LinearFit;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** The factor values for which a forecast is wanted. The term alone may be left open. */
final class PlannedStorage {
  private final double[] values;
  private final int term;

  private PlannedStorage(double[] values, int term) {
    this.values = values;
    this.term = term;
  }

  /** Null where the input asks for no forecast. */
  static @Nullable PlannedStorage of(StorageRegressionInput input, FactorTable table) {
    List<String> names = table.names();
    double[] values = new double[names.size()];
    Arrays.fill(values, Double.NaN);
    Map<String, @Nullable Double> named = input.forecast();
    Checks checks = new Checks();
    if (named != null) {
      for (String name : named.keySet()) {
        Double value = named.get(name);
        if (value != null) {
          checks.also(() -> set(values, placeOf(name, table), "forecast." + name, value, table));
        }
      }
    }
    checks.also(() -> fillOthers(values, input.otherFactors(), table)).done();
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      return null;
    }
    int term = table.place(FactorRole.YEARS);
    List<Problem> missing = new ArrayList<>();
    for (int j = 0; j < values.length; j++) {
      if (Double.isNaN(values[j]) && !(j == term && table.shares())) {
        missing.add(
            new Problem(
                fieldOf(j, table), "A forecast needs a value for “" + names.get(j) + "” too."));
      }
    }
    Refusal.throwIfAny(missing);
    return new PlannedStorage(values, term);
  }

  /** Adds the faults that the planned values would have with any table. */
  static void checkWithoutTable(StorageRegressionInput input, Checks checks) {
    Map<String, @Nullable Double> named = input.forecast();
    for (FactorRole role : FactorRole.values()) {
      Double value = named == null ? null : named.get(role.code());
      if (value != null) {
        checks.also(() -> checked("forecast." + role.code(), value, role::equals));
      }
    }
  }

  private static int placeOf(String name, FactorTable table) {
    int place = table.names().indexOf(name);
    for (FactorRole role : FactorRole.values()) {
      if (role.code().equals(name)) {
        place = table.place(role);
      }
    }
    Require.that(
        place >= 0,
        "forecast." + name,
        "The data have no such factor; leave it empty. They have: %s."
            .formatted(String.join(", ", table.names())));
    return place;
  }

  private static String fieldOf(int factor, FactorTable table) {
    return Arrays.stream(FactorRole.values())
        .filter(role -> table.place(role) == factor)
        .map(role -> "forecast." + role.code())
        .findFirst()
        .orElse("otherFactors");
  }

  private static void fillOthers(
      double[] values, @Nullable List<@Nullable Double> others, FactorTable table) {
    if (others == null || others.isEmpty()) {
      return;
    }
    List<Integer> open =
        IntStream.range(0, values.length)
            .filter(j -> Double.isNaN(values[j]) && fieldOf(j, table).equals("otherFactors"))
            .boxed()
            .toList();
    Require.that(
        open.size() == others.size(),
        "otherFactors",
        open.isEmpty()
            ? "The data have no other factors; leave this empty."
            : "Give one value for each of these, in order: %s."
                .formatted(
                    open.stream().map(table.names()::get).collect(Collectors.joining(", "))));
    for (int k = 0; k < open.size(); k++) {
      set(values, open.get(k), "otherFactors", others.get(k), table);
    }
  }

  private static void set(
      double[] values, int place, String field, @Nullable Double given, FactorTable table) {
    values[place] = checked(field, given, role -> place == table.place(role));
  }

  private static double checked(
      String field, @Nullable Double given, Predicate<FactorRole> hasRole) {
    double value = Require.sized(field, given);
    if (hasRole.test(FactorRole.HUMIDITY)) {
      FactorTable.requireHumidity(field, value);
    } else if (hasRole.test(FactorRole.YEARS)) {
      Require.notNegative(field, value);
    }
    return value;
  }

  /** Whether every factor, the term included, has a value. */
  boolean complete() {
    return term < 0 || !Double.isNaN(values[term]);
  }

  /** The planned values; the term is NaN where it was left open. */
  double[] setting() {
    return values.clone();
  }

  double[] settingAfter(double years) {
    double[] setting = setting();
    setting[term] = years;
    return setting;
  }

  /** The factors whose planned value lies beyond those observed. */
  List<Integer> outside(LinearFit fit) {
    return IntStream.range(0, values.length)
        .filter(j -> values[j] < fit.least(j) || values[j] > fit.greatest(j))
        .boxed()
        .toList();
  }

  /** The values besides the term, in words: " at 12 °C and 70% humidity". May be empty. */
  String conditions(FactorTable table) {
    List<String> parts = new ArrayList<>();
    for (int j = 0; j < values.length; j++) {
      String name = table.names().get(j);
      String value = Numbers.format(values[j]);
      if (name.equals(FactorRole.TEMPERATURE.code())) {
        parts.add(value + " °C");
      } else if (name.equals(FactorRole.HUMIDITY.code())) {
        parts.add(value + "% humidity");
      } else if (j != term) {
        parts.add(name + " = " + value);
      }
    }
    return parts.isEmpty() ? "" : " at " + String.join(parts.size() == 2 ? " and " : ", ", parts);
  }
}
