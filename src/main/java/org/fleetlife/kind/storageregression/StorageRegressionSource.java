package org.fleetlife.kind.storageregression;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;
import org.fleetlife.storage.StorageHistory;
import org.fleetlife.storage.StorageHistory.Climate;
import org.fleetlife.storage.StorageHistory.StoredLot;
import org.fleetlife.study.KindSource;

/** Turns the inspections of analogue types into one row for each site and inspection year. */
@Singleton
class StorageRegressionSource extends KindSource<StorageRegressionInput> {
  private final StorageHistory history;

  StorageRegressionSource(StorageHistory history) {
    super(StorageRegressionKind.ID, RecordTopic.STORAGE);
    this.history = history;
  }

  @Override
  public Set<RecordScope.Part> parts() {
    return Set.of(RecordScope.Part.ANALOGUE_TYPES, RecordScope.Part.UNTIL);
  }

  @Override
  public Drawn<StorageRegressionInput> draw(StorageRegressionInput input, RecordScope scope) {
    List<StoredLot> lots =
        history.lots(scope).stream().filter(lot -> !lot.ledger().inspected().isEmpty()).toList();
    Map<Climate, List<StoredLot>> bySite =
        lots.stream()
            .collect(
                Collectors.groupingBy(StoredLot::climate, LinkedHashMap::new, Collectors.toList()));
    ShareRows rows = new ShareRows();
    List<String> withoutClimate = new ArrayList<>();
    Map<String, List<StoredLot>> used = new LinkedHashMap<>();
    bySite.forEach(
        (climate, there) -> {
          Double temperature = climate.temperature();
          Double humidity = climate.humidity();
          if (temperature == null || humidity == null) {
            withoutClimate.add(climate.site());
            return;
          }
          for (SiteShares.Share year :
              SiteShares.of(there.stream().map(StoredLot::ledger).toList())) {
            rows.add(climate.site(), year.years(), temperature, humidity, year.share());
            used.put(climate.site(), there);
          }
        });
    List<String> warnings = new ArrayList<>();
    if (!withoutClimate.isEmpty()) {
      warnings.add(
          "Left out for want of a mean temperature and humidity, which an engineer can add under"
              + " Sites: "
              + String.join(", ", withoutClimate)
              + ".");
    }
    requireSites(List.copyOf(used.keySet()), scope, warnings);
    warnings.addAll(unevenTypes(used.values(), scope));
    return new Drawn<>(rows.into(input), notes(used.values()), warnings);
  }

  private static void requireSites(List<String> sites, RecordScope scope, List<String> warnings) {
    if (sites.size() >= 3) {
      return;
    }
    String cause =
        switch (sites.size()) {
          case 0 ->
              "There are no inspections of "
                  + scope.describe()
                  + " after half a year or more in storage at a site with a known climate.";
          case 1 ->
              "The inspections come from a single site, "
                  + sites.get(0)
                  + ", so temperature and humidity are constant.";
          default ->
              "The inspections come from only two sites, "
                  + String.join(" and ", sites)
                  + ", so temperature and humidity are collinear.";
        };
    throw new Refusal(
        "records",
        (cause
                + " A forecast needs at least three climates: add analogue types that were stored"
                + " elsewhere. "
                + String.join(" ", warnings))
            .strip());
  }

  /**
   * Types are pooled within a site, so one that is missing from some sites can pass for climate.
   */
  private static List<String> unevenTypes(Collection<List<StoredLot>> sites, RecordScope scope) {
    List<String> absent = new ArrayList<>();
    List<String> uneven = new ArrayList<>();
    for (RecordScope.Named type : scope.types()) {
      long places =
          sites.stream()
              .filter(lots -> lots.stream().anyMatch(lot -> lot.type().equals(type.name())))
              .count();
      if (places < sites.size()) {
        (places == 0 ? absent : uneven).add(type.name());
      }
    }
    List<String> warnings = new ArrayList<>();
    if (!absent.isEmpty()) {
      warnings.add("These types have no inspections to add: " + String.join(", ", absent) + ".");
    }
    if (!uneven.isEmpty()) {
      warnings.add(
          "These types were not stored at every site, so a difference between types may pass for an"
              + " effect of climate: "
              + String.join(", ", uneven)
              + ".");
    }
    return warnings;
  }

  private static List<String> notes(Collection<List<StoredLot>> sites) {
    List<StoredLot> lots = sites.stream().flatMap(List::stream).toList();
    return List.of(
        "Drawn from %s in %s at %s."
            .formatted(
                Numbers.count(
                    lots.stream().mapToLong(lot -> lot.ledger().quantity()).sum(), "unit"),
                Numbers.count(lots.size(), "lot"),
                Numbers.count(sites.size(), "site")),
        "Each row is the Kaplan-Meier share at one site in one inspection year, with the types"
            + " pooled. Only failures from ageing or corrosion count. Rows weigh alike, however"
            + " many units stand behind each.");
  }
}
