package org.fleetlife.kind.storageregression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects rows of the surviving share against years, temperature and humidity. */
final class ShareRows {
  private final List<@Nullable String> sites = new ArrayList<>();
  private final List<@Nullable Double> terms = new ArrayList<>();
  private final List<@Nullable Double> temperatures = new ArrayList<>();
  private final List<@Nullable Double> humidities = new ArrayList<>();
  private final List<@Nullable Double> shares = new ArrayList<>();

  void add(String site, double years, double temperature, double humidity, double share) {
    sites.add(site);
    terms.add(years);
    temperatures.add(temperature);
    humidities.add(humidity);
    shares.add(share);
  }

  StorageRegressionInput into(StorageRegressionInput input) {
    Map<String, @Nullable List<@Nullable Double>> factors = new LinkedHashMap<>();
    factors.put(FactorRole.YEARS.code(), terms);
    factors.put(FactorRole.TEMPERATURE.code(), temperatures);
    factors.put(FactorRole.HUMIDITY.code(), humidities);
    return input.withRows(shares, factors, sites);
  }
}
