package org.fleetlife.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/** Sites and their climate. */
@ApplicationScoped
@Transactional
class Sites {
  private final Records records;
  private final Dependents dependents;

  Sites(Records records, Dependents dependents) {
    this.records = records;
    this.dependents = dependents;
  }

  /** A site, with its annual means in °C and percent. */
  public record SiteInput(
      @Nullable String name,
      @Nullable Double temperature,
      @Nullable Double humidity,
      @Nullable String reason,
      @Nullable Integer version)
      implements Revision {}

  Paged<Site> list(Params query) {
    Where where =
        RecordPages.current("voidReason", query).search("lower(name) like ?", query.text("q"));
    return Paging.of(query)
        .fetch(
            Site.find(
                "from Site" + where.hql() + "order by collate(name as alphabet)",
                where.arguments()));
  }

  Site create(SiteInput input) {
    Site site = new Site();
    fill(site, input);
    return records.create(site);
  }

  Site correct(long id, SiteInput input) {
    return records.correct(Site.class, id, input, site -> fill(site, input));
  }

  Site voidSite(long id, Revision revision) {
    return records.voidRecord(
        Site.class, id, revision, site -> dependents.requireUnused("site", site));
  }

  private static void fill(Site site, SiteInput input) {
    Checks checks = Site.checkValues(input.name(), input.temperature(), input.humidity());
    String name = UniqueName.of(checks, "name", input.name(), site, Site::named);
    checks.done();
    site.name = name;
    site.temperature = input.temperature();
    site.humidity = input.humidity();
  }
}
