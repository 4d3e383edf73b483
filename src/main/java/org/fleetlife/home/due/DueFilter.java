package org.fleetlife.home.due;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.home.due.job.DueIndex;
import org.fleetlife.home.due.job.Window;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Plan;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/**
 * Which part of the due list is wanted. A null allows any.
 *
 * @param withinDays coming work counts if its window opens within so many days
 */
public record DueFilter(
    @Nullable Long typeId,
    @Nullable Long siteId,
    @Nullable DueState state,
    @Nullable Integer withinDays,
    Plan.@Nullable Work work) {
  static final int USUAL_DAYS = 90;
  static final String ANY_TIME = "all";

  private static final List<Field.Option> HORIZONS =
      List.of(
          new Field.Option("30", "30 days"),
          new Field.Option("90", "90 days"),
          new Field.Option("180", "180 days"),
          new Field.Option("365", "A year"),
          new Field.Option(ANY_TIME, "Any time"));

  /**
   * From {@code type} and {@code site}, by name, {@code state}, {@code within} and {@code work}.
   */
  public static DueFilter of(Params query) {
    Site site = Site.optional("site", query.text("site"));
    return new DueFilter(
        query.has("type") ? EquipmentType.require("type", query.text("type")).id : null,
        site == null ? null : site.id,
        query.coded("state", DueState.class),
        withinDays(query.text("within").strip()),
        query.coded("work", Plan.Work.class));
  }

  /** The fields that choose the equipment and the work. */
  public static Stream<Field> fields() {
    return Stream.of(
        Field.select("site", "Site", Site.options()).optional(),
        Field.select("type", "Type", EquipmentType.options()).optional(),
        Field.select(
                "work",
                "Work",
                Coded.options(
                    Arrays.stream(Plan.Work.values())
                        .filter(each -> each != Plan.Work.RUN_IN)
                        .toArray(Coded[]::new)))
            .optional());
  }

  static Field horizon() {
    return Field.select("within", "Coming within", HORIZONS).initial(Integer.toString(USUAL_DAYS));
  }

  static Field stateField() {
    return Field.select("state", "State", Coded.options(DueState.values())).optional();
  }

  /** In words: "Truck · Coast · Within 90 days". */
  String describe() {
    return Stream.of(
            typeId == null ? "All types" : StoredRecord.load(EquipmentType.class, typeId).name,
            siteId == null ? "All sites" : StoredRecord.load(Site.class, siteId).name,
            work == null ? null : work.label(),
            state == null ? null : state.label(),
            withinDays == null ? "Any time" : "Within " + Numbers.count(withinDays, "day"))
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" · "));
  }

  public boolean allows(DueIndex.Shelf shelf) {
    return typeId == null || typeId == shelf.typeId();
  }

  /** By its site and its work. */
  public boolean allows(Window window) {
    return (siteId == null || siteId == window.unit().siteId())
        && (work == null || work == window.schedule().plan().work());
  }

  private static @Nullable Integer withinDays(String text) {
    if (text.equals(ANY_TIME)) {
      return null;
    }
    Require.that(
        text.matches("\\d{0,5}"), "within", "Must be a number of days up to 99999, or all.");
    return text.isEmpty() ? USUAL_DAYS : Integer.parseInt(text);
  }
}
