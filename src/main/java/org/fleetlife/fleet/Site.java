package org.fleetlife.fleet;

import jakarta.persistence.Entity;
import java.util.List;
import java.util.Optional;
import org.fleetlife.model.Refusal;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** A place where units work or are stored. */
@Entity
public class Site extends StoredRecord {
  public String name;

  /** The annual mean, in °C. */
  public @Nullable Double temperature;

  /** The annual mean relative humidity, in percent. */
  public @Nullable Double humidity;

  /** Part of the synthetic demo, and removed with it. */
  public boolean demo;

  /** A site's fields. */
  public record SiteView(
      long id,
      String name,
      @Nullable Double temperature,
      @Nullable Double humidity,
      boolean demo,
      @Nullable String voidReason,
      int version) {}

  /** The rules for a site's values, in a form, in the API and in a file. */
  public static Checks checkValues(
      @Nullable String name, @Nullable Double temperature, @Nullable Double humidity) {
    return new Checks()
        .name("name", name)
        .between("temperature", temperature, -90, 60)
        .between("humidity", humidity, 0, 100);
  }

  /** The current sites, by name. */
  public static List<Site> current() {
    return list("voidReason is null order by collate(name as alphabet)");
  }

  public static List<Field.Option> options() {
    return Field.Option.of(current().stream().map(site -> site.name).toList());
  }

  public static Optional<Site> named(String name) {
    return find("voidReason is null and lower(name) = lower(?1)", name.strip())
        .firstResultOptional();
  }

  /** The site that an input's optional field names. */
  public static @Nullable Site optional(String field, @Nullable String name) {
    return name == null || name.isBlank()
        ? null
        : named(name)
            .orElseThrow(() -> new Refusal(field, "There is no site " + Texts.quoted(name) + "."));
  }

  @Override
  public String noun() {
    return "site";
  }

  @Override
  public String describe() {
    return name;
  }

  @Override
  public String path() {
    return "/sites/" + id;
  }

  @Override
  public SiteView view() {
    return new SiteView(id, name, temperature, humidity, demo, voidReason, version);
  }

  /** Only storage studies read a site's climate, and only once something is stored there. */
  @Override
  public @Nullable Reach reach() {
    return version == 0 ? null : new Reach(RecordTopic.STORAGE, null, id, null);
  }
}
