package org.fleetlife.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The records that a study should look at, by name.
 *
 * @param types further types, for a kind that pools analogues
 * @param since the first day from which every failure was written down, or should count
 * @param failureMode the only mode that counts; other failures are then suspensions
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RecordsRequest(
    @Nullable String type,
    @Nullable List<String> types,
    @Nullable String component,
    @Nullable String site,
    @Nullable LocalDate until,
    @Nullable String repairKind,
    @Nullable LocalDate since,
    @Nullable String failureMode) {
  /** A request for every failure mode. */
  public RecordsRequest(
      @Nullable String type,
      @Nullable List<String> types,
      @Nullable String component,
      @Nullable String site,
      @Nullable LocalDate until,
      @Nullable String repairKind,
      @Nullable LocalDate since) {
    this(type, types, component, site, until, repairKind, since, null);
  }

  /** A request that states no start. */
  public RecordsRequest(
      @Nullable String type,
      @Nullable List<String> types,
      @Nullable String component,
      @Nullable String site,
      @Nullable LocalDate until,
      @Nullable String repairKind) {
    this(type, types, component, site, until, repairKind, null);
  }

  /** Finds the records named, and refuses a part that the kind of study would ignore. */
  public RecordScope resolve(Set<RecordScope.Part> parts) {
    List<EquipmentType> found =
        Stream.concat(
                Stream.ofNullable(type).map(name -> EquipmentType.require("records.type", name)),
                Stream.ofNullable(types)
                    .flatMap(List::stream)
                    .map(name -> EquipmentType.require("records.types", name)))
            .toList();
    Require.that(!found.isEmpty(), "records.type", "Name an equipment type.");
    List<RecordScope.Named> named =
        found.stream().map(each -> new RecordScope.Named(each.id, each.name)).distinct().toList();
    String ignored = "This kind of study cannot be narrowed in this way.";
    new Checks()
        .that(
            named.size() == 1 || parts.contains(RecordScope.Part.ANALOGUE_TYPES),
            "records.types",
            "This kind of study looks at one type.")
        .that(
            Texts.trimmed(component) == null || parts.contains(RecordScope.Part.COMPONENT),
            "records.component",
            ignored)
        .that(
            Texts.trimmed(site) == null || parts.contains(RecordScope.Part.SITE),
            "records.site",
            ignored)
        .that(until == null || parts.contains(RecordScope.Part.UNTIL), "records.until", ignored)
        .that(since == null || parts.contains(RecordScope.Part.SINCE), "records.since", ignored)
        .that(
            Texts.trimmed(failureMode) == null || parts.contains(RecordScope.Part.FAILURE_MODE),
            "records.failureMode",
            ignored)
        .past("records.since", since)
        .that(
            since == null || until == null || !since.isAfter(until),
            "records.since",
            "The start of the records must not lie after the cut-off date.")
        .that(
            Texts.trimmed(repairKind) == null || parts.contains(RecordScope.Part.REPAIR_KIND),
            "records.repairKind",
            ignored)
        .done();
    EquipmentType first = found.get(0);
    Component part = Component.optional("records.component", first, component);
    Site place = Site.optional("records.site", site);
    return new RecordScope(
        named,
        first.usageUnit,
        part == null ? null : new RecordScope.Named(part.id, part.name),
        place == null ? null : new RecordScope.Named(place.id, place.name),
        until,
        Texts.trimmed(repairKind),
        since,
        Texts.trimmed(failureMode));
  }

  /** The same records with no cut-off date. */
  public RecordsRequest upToToday() {
    return new RecordsRequest(type, types, component, site, null, repairKind, since, failureMode);
  }

  /** The request for the same records as a saved scope, under the names that they have now. */
  public static RecordsRequest of(RecordScope scope) {
    RecordScope.Named part = scope.component();
    RecordScope.Named place = scope.site();
    List<String> names =
        scope.types().stream()
            .map(each -> StoredRecord.load(EquipmentType.class, each.id()).name)
            .toList();
    return new RecordsRequest(
        names.get(0),
        names.size() == 1 ? null : names,
        part == null ? null : StoredRecord.load(Component.class, part.id()).name,
        place == null ? null : StoredRecord.load(Site.class, place.id()).name,
        scope.until(),
        scope.repairKind(),
        scope.since(),
        scope.failureMode());
  }
}
