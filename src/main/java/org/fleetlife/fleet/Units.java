package org.fleetlife.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fleetlife.fleet.move.Moves;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The units of the fleet. */
@ApplicationScoped
@Transactional
public class Units {
  private final Records records;
  private final Dependents dependents;
  private final MeterGuard meters;
  private final Moves moves;

  Units(Records records, Dependents dependents, MeterGuard meters, Moves moves) {
    this.moves = moves;
    this.records = records;
    this.dependents = dependents;
    this.meters = meters;
  }

  /**
   * A unit. Its type and site go by name.
   *
   * @param recordsFrom left out, it keeps its value; JSON's null, read as empty, clears it
   * @param batch likewise
   * @param supplier likewise
   */
  @SuppressWarnings("NullableOptional")
  public record UnitInput(
      @Nullable String serial,
      @Nullable String type,
      @Nullable String site,
      @Nullable LocalDate inService,
      @Nullable Double meterAtStart,
      @Nullable Optional<LocalDate> recordsFrom,
      @Nullable Optional<String> batch,
      @Nullable Optional<String> supplier,
      @Nullable String reason,
      @Nullable Integer version)
      implements Revision {}

  public Paged<Unit> list(Params query) {
    Where where =
        RecordPages.current("u.voidReason", query)
            .search("lower(u.serial) like ?", query.text("q"))
            .and("lower(t.name) = lower(?)", query.text("type"))
            .and("lower(s.name) = lower(?)", query.text("site"));
    return Paging.of(query)
        .fetch(
            Unit.find(
                "from Unit u join fetch u.type t left join fetch u.site s"
                    + where.hql()
                    + "order by collate(u.serial as alphabet), u.id",
                where.arguments()));
  }

  Unit create(UnitInput input) {
    Unit unit = new Unit();
    fill(unit, input);
    return records.create(unit);
  }

  /** Another site holds for its whole history, so its moves are voided. */
  Unit correct(long id, UnitInput input) {
    return correct(id, input, new SiteChange(SiteChange.Meaning.CORRECTION, null));
  }

  Unit correct(long id, UnitInput input, SiteChange change) {
    return records.correct(
        Unit.class,
        id,
        input,
        unit -> {
          MeterGuard.Watch watch = meters.watch(id);
          long typeBefore = unit.type.id;
          Site siteBefore = unit.site;
          fill(unit, input);
          Require.that(
              unit.type.id == typeBefore || mayChangeType(id),
              "type",
              "The unit has records that belong to its present type. Correct or void those first.");
          watch.check("meterAtStart");
          if (!Objects.equals(id(siteBefore), id(unit.site))) {
            changeSite(unit, siteBefore, input, change);
          }
        });
  }

  Unit voidUnit(long id, Revision revision) {
    return records.voidRecord(
        Unit.class,
        id,
        revision,
        unit -> {
          dependents.requireUnused("unit", unit, "event", "unit_move");
          moves.forget(unit, "The unit was voided.");
        });
  }

  private void changeSite(Unit unit, @Nullable Site before, UnitInput input, SiteChange change) {
    Require.that(
        change.siteChange() != null || before == null,
        "siteChange",
        "The site has changed. Say whether the unit has moved, or whether its site was wrong.");
    if (change.siteChange() == SiteChange.Meaning.MOVE) {
      unit.site = before;
      moves.move(unit, new Moves.MoveInput(input.site(), change.movedOn()), "movedOn");
    } else {
      moves.forget(unit, "The unit's site was corrected for its whole history.");
    }
  }

  private static @Nullable Long id(@Nullable Site site) {
    return site == null ? null : site.id;
  }

  private boolean mayChangeType(long id) {
    return Event.count("unit.id = ?1 and component is not null and voidReason is null", id) == 0
        && List.of("event", "unit_move").containsAll(dependents.current("unit", id));
  }

  private static void fill(Unit unit, UnitInput input) {
    LocalDate recordsFrom = changed(input.recordsFrom(), unit.recordsFrom);
    String batch = Texts.trimmed(changed(input.batch(), unit.batch));
    String supplier = Texts.trimmed(changed(input.supplier(), unit.supplier));
    Checks checks =
        Unit.checkValues(
                input.serial(), input.type(), input.inService(), input.meterAtStart(), recordsFrom)
            .also(() -> Unit.checkOrigin(batch, supplier));
    String serial = UniqueName.of(checks, "serial", input.serial(), unit, Unit::withSerial);
    Optional<EquipmentType> type = checks.found(() -> EquipmentType.require("type", input.type()));
    Optional<Site> site = checks.found(() -> Site.optional("site", input.site()));
    checks.done();
    unit.serial = serial;
    unit.type = type.orElseThrow();
    unit.site = site.orElse(null);
    unit.inService = input.inService();
    unit.meterAtStart = input.meterAtStart();
    unit.recordsFrom = recordsFrom;
    unit.batch = batch;
    unit.supplier = supplier;
  }

  /** A value that an input leaves out stays as it was, and an empty one clears it. */
  @SuppressWarnings("NullableOptional")
  private static <T> @Nullable T changed(@Nullable Optional<T> given, @Nullable T before) {
    return given == null ? before : given.orElse(null);
  }
}
