package org.fleetlife.exchange.load;

import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.spelling.Spelling;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/** Sites with their climate. */
@Singleton
class SitesTable implements RecordTable {
  private record Climate(long id, @Nullable Double temperature, @Nullable Double humidity) {}

  @Override
  public Info info() {
    return new Info(
        "sites",
        "Sites",
        10,
        "One row for each site, with its mean annual temperature in °C and relative humidity in %.",
        "/sites",
        List.of("site"));
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.text(
            "name",
            "site",
            "site name",
            "location",
            "depot",
            "назва",
            "майданчик",
            "название",
            "площадка",
            "склад"),
        Column.number("temperature").optional(),
        Column.number("humidity").optional());
  }

  @Override
  public void load(Batch batch) {
    Names<Climate> sites = new Names<>("site", Catalog.MOST_NEW_NAMES);
    batch.sql().stream(
        "select name, id, temperature, humidity from site where void_reason is null",
        row ->
            sites.put(
                row.getString(1),
                new Climate(
                    row.getLong(2), Sql.nullableDouble(row, 3), Sql.nullableDouble(row, 4))));
    Set<Long> seen = new HashSet<>();
    FormerNames former = batch.catalog().formerSites();
    batch.forEach(
        row -> {
          String given = row.requiredText("name");
          String name =
              sites.get(given) != null
                  ? given
                  : former.presentName(given, FormerNames.Holder::imported).orElse(given);
          Double temperature = row.number("temperature");
          Double humidity = row.number("humidity");
          Site.checkValues(name, temperature, humidity).done();
          if (humidity != null && humidity > 0 && humidity < 1) {
            batch.warn(row.line(), "A humidity below 1 is taken as a percentage, not as a share.");
          }
          Climate site = sites.get(name);
          if (site == null && former.wasVoided(name)) {
            batch.passOver(
                row.line(),
                "Sites that were imported before, and voided since, are not added again.");
            return;
          }
          if (site == null) {
            String alike = sites.lookAlike(name);
            if (alike != null) {
              batch.warn(row.line(), Spelling.warning(alike, name));
            }
            String stored = sites.admit("name", name);
            long id =
                batch.insert(
                    "site", "name", stored, "temperature", temperature, "humidity", humidity);
            sites.put(stored, new Climate(id, temperature, humidity));
            seen.add(id);
            batch.created();
            return;
          }
          Completion completion = new Completion(batch, row.line(), !seen.add(site.id()));
          sites.put(
              name,
              new Climate(
                  site.id(),
                  completion.take("temperature", "temperature", site.temperature(), temperature),
                  completion.take("humidity", "humidity", site.humidity(), humidity)));
          if (completion.save("site", site.id())) {
            batch.touch(new Reach(RecordTopic.STORAGE, null, site.id(), null));
          }
        });
  }

  @Override
  public String exportQuery() {
    return "select name, temperature, humidity from site where void_reason is null order by"
        + " name collate alphabet";
  }
}
