package org.fleetlife.kind.degradation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fleetlife.kind.degradation.DegradationInput.Measured;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.storage.Ramp;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** Checks the measurements, and sorts them into one path for each unit and assembly. */
final class DriftPaths {
  static final String FIELD = "measurements";

  private record Key(String unit, String assembly) {}

  private record Gathered(double nominal, double limit, List<Ramp.Reading> readings) {}

  private DriftPaths() {}

  static List<DriftPath> of(DegradationInput input) {
    Checks checks = new Checks();
    Optional<Map<Key, Gathered>> gathered = checks.found(() -> gathered(input));
    if (gathered.isEmpty()) {
      checkTyped(input, checks);
    }
    checks.done();
    List<DriftPath> paths = new ArrayList<>();
    gathered
        .orElseThrow()
        .forEach(
            (key, each) ->
                paths.add(
                    DriftPath.fit(
                        key.unit(),
                        key.assembly(),
                        each.nominal(),
                        each.limit(),
                        each.readings())));
    Require.that(
        paths.stream().anyMatch(path -> path.ramp() != null),
        FIELD,
        "No unit was measured at two different times, so no drift can be fitted. Add the next"
            + " inspection's measurements.");
    return paths;
  }

  /** Sound rows judge these values only where they use them, as a row may bring its own. */
  private static void checkTyped(DegradationInput input, Checks checks) {
    Optional<Double> nominal =
        Optional.ofNullable(input.nominal())
            .flatMap(value -> checks.found(() -> Require.sized("nominal", value)));
    Optional<Double> limit =
        Optional.ofNullable(input.limit())
            .flatMap(value -> checks.found(() -> Require.sized("limit", value)));
    if (nominal.isPresent() && limit.isPresent()) {
      checks.also(() -> requireApart("limit", limit.get(), nominal.get()));
    }
  }

  private static void requireApart(String field, double limit, double nominal) {
    Require.that(limit != nominal, field, "The limit must differ from the nominal value.");
  }

  private static Map<Key, Gathered> gathered(DegradationInput input) {
    List<@Nullable Measured> rows = Require.given(FIELD, input.measurements());
    Require.that(!rows.isEmpty(), FIELD, "There are no measurements.");
    Map<Key, Gathered> gathered = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      String place = FIELD + "[" + i + "]";
      gather(gathered, Require.given(place, rows.get(i)), place + ".", input);
    }
    return gathered;
  }

  private static void gather(
      Map<Key, Gathered> gathered, Measured row, String prefix, DegradationInput input) {
    String unit = requireNonNullElse(row.unit(), "").strip();
    Require.that(!unit.isEmpty(), prefix + "unit", "Name the unit that was measured.");
    double time = Require.notNegative(prefix + "time", Require.sized(prefix + "time", row.time()));
    double value = Require.sized(prefix + "value", row.value());
    String limitField = row.limit() == null ? "limit" : prefix + "limit";
    double limit = Require.sized(limitField, row.limit() == null ? input.limit() : row.limit());
    double nominal =
        row.nominal() == null
            ? Require.sized("nominal", input.nominal())
            : Require.sized(prefix + "nominal", row.nominal());
    requireApart(limitField, limit, nominal);
    Gathered path =
        gathered.computeIfAbsent(
            new Key(unit, requireNonNullElse(row.assembly(), "").strip()),
            key -> new Gathered(nominal, limit, new ArrayList<>()));
    if (path.nominal() != nominal || path.limit() != limit) {
      throw new Refusal(
          limitField,
          ("Unit %s has another nominal value or limit in an earlier row. If these are different"
                  + " parameters, name each in the assembly column.")
              .formatted(unit));
    }
    path.readings().add(new Ramp.Reading(time + 0.0, value));
  }
}
