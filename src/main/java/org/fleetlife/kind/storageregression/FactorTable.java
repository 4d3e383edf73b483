package org.fleetlife.kind.storageregression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.storage.Curvature;
import org.fleetlife.model.storage.FisherTest;
import org.fleetlife.model.storage.LackOfFit;
import org.fleetlife.model.storage.LinearFit;
import org.fleetlife.model.storage.UnusableFactor;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** The rows of a regression, checked. */
final class FactorTable {
  static final String RESPONSE = "response";

  private static final int MOST_FACTORS = 30;

  private final double[] response;
  private final List<String> names = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();
  private final List<String> sites = new ArrayList<>();
  private final boolean shares;

  FactorTable(StorageRegressionInput input) {
    response = numbers(RESPONSE, Require.given(RESPONSE, input.response()));
    Map<String, @Nullable List<@Nullable Double>> factors =
        Require.given("factors", input.factors());
    Require.that(
        factors.size() <= MOST_FACTORS, "factors", "Give at most " + MOST_FACTORS + " factors.");
    for (String name : factors.keySet()) {
      String field = "factors." + name;
      Require.that(
          !name.isBlank() && !name.equals(RESPONSE),
          field,
          "A factor needs a name, and one other than “response”.");
      double[] column = numbers(field, Require.given(field, factors.get(name)));
      requireLength(field, column.length);
      names.add(name);
      columns.add(column);
    }
    int humidity = place(FactorRole.HUMIDITY);
    for (int i = 0; humidity >= 0 && i < response.length; i++) {
      requireHumidity("factors." + names.get(humidity) + "[" + i + "]", columns.get(humidity)[i]);
    }
    List<@Nullable String> given = input.sites();
    if (given != null) {
      requireLength("sites", given.size());
      for (String site : given) {
        sites.add(site == null ? "" : site.strip());
      }
    }
    shares = Arrays.stream(response).allMatch(value -> value >= 0 && value <= 1);
  }

  static void requireHumidity(String field, double value) {
    if (value < 0 || value > 100) {
      throw new Refusal(
          field,
          "A relative humidity of %s%% is impossible: it lies between 0 and 100%%."
              .formatted(Numbers.format(value)));
    }
  }

  private static double[] numbers(String field, List<@Nullable Double> values) {
    double[] numbers = new double[values.size()];
    Arrays.setAll(numbers, i -> Require.sized(field + "[" + i + "]", values.get(i)));
    return numbers;
  }

  private void requireLength(String field, int length) {
    Require.that(
        length == response.length,
        field,
        "Has %s, but the response has %d."
            .formatted(Numbers.count(length, "value"), response.length));
  }

  /** The fit, or a refusal that says what to do about an unusable factor. */
  LinearFit fit() {
    try {
      return LinearFit.of(response, names, columns);
    } catch (UnusableFactor unusable) {
      throw new Refusal(
          unusable.problems().stream()
              .map(each -> new Problem(each.field(), each.message() + advice(each.field())))
              .toList());
    }
  }

  private String advice(String field) {
    int factor = names.indexOf(field.substring("factors.".length()));
    int temperature = place(FactorRole.TEMPERATURE);
    int humidity = place(FactorRole.HUMIDITY);
    if (temperature < 0 || humidity < 0 || (factor != temperature && factor != humidity)) {
      return " Add rows in which it varies on its own, or leave it out.";
    }
    long climates =
        IntStream.range(0, rows())
            .mapToObj(i -> List.of(columns.get(temperature)[i], columns.get(humidity)[i]))
            .distinct()
            .count();
    String cause =
        climates == 1
            ? " The rows come from a single site or climate."
            : climates == 2 ? " The rows come from only two climates." : "";
    return cause + " Add sites, so that at least three differ in both temperature and humidity.";
  }

  @Nullable FisherTest lackOfFit(LinearFit fit) {
    return LackOfFit.test(fit, response, columns);
  }

  @Nullable FisherTest curvature(LinearFit fit) {
    return Curvature.test(fit, response, names, columns);
  }

  int rows() {
    return response.length;
  }

  List<String> names() {
    return names;
  }

  int place(FactorRole role) {
    return role.placeIn(names);
  }

  double response(int row) {
    return response[row];
  }

  double[] setting(int row) {
    return columns.stream().mapToDouble(column -> column[row]).toArray();
  }

  /** The row's site, or empty. */
  String site(int row) {
    return sites.isEmpty() ? "" : sites.get(row);
  }

  /** Whether the response can be read as a share: all of it lies in [0, 1]. */
  boolean shares() {
    return shares;
  }

  String responseName() {
    return shares ? "Surviving share" : "Response";
  }

  /** A value of the response as people read it. */
  Cell cell(double value) {
    return shares ? Cell.percent(value) : Cell.number(value);
  }

  /** A share cut back to [0, 1]; any other response as it is. */
  double clip(double value) {
    return shares ? Math.max(0, Math.min(1, value)) : value;
  }
}
