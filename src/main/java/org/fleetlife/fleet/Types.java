package org.fleetlife.fleet;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.fleetlife.fleet.schedule.FixedSchedule;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/** Equipment types and their components. */
@ApplicationScoped
@Transactional
class Types {
  private final Records records;
  private final Dependents dependents;

  Types(Records records, Dependents dependents) {
    this.records = records;
    this.dependents = dependents;
  }

  /** A type; metered in hours unless it says otherwise. */
  public record TypeInput(
      @Nullable String name,
      @Nullable UsageUnit usageUnit,
      @Nullable Boolean safetyCritical,
      @Nullable String reason,
      @Nullable Integer version)
      implements Revision {}

  /** A component. */
  public record ComponentInput(
      @Nullable String name,
      @Nullable Boolean safetyCritical,
      @Nullable String reason,
      @Nullable Integer version)
      implements Revision {}

  Paged<EquipmentType> list(Params query) {
    Where where =
        RecordPages.current("voidReason", query).search("lower(name) like ?", query.text("q"));
    return Paging.of(query)
        .fetch(
            EquipmentType.find(
                "from EquipmentType" + where.hql() + "order by collate(name as alphabet)",
                where.arguments()));
  }

  Paged<Component> components(EquipmentType type, Params query) {
    Where where =
        RecordPages.current("voidReason", query)
            .and("type.id = ?", type.id)
            .search("lower(name) like ?", query.text("q"));
    return Paging.of(query)
        .fetch(
            Component.find(
                "from Component" + where.hql() + "order by collate(name as alphabet)",
                where.arguments()));
  }

  EquipmentType create(TypeInput input) {
    EquipmentType type = new EquipmentType();
    type.usageUnit = UsageUnit.HOURS;
    fill(type, input);
    return records.create(type);
  }

  EquipmentType correct(long id, TypeInput input) {
    return records.correct(EquipmentType.class, id, input, type -> fill(type, input));
  }

  EquipmentType voidType(long id, Revision revision) {
    return records.voidRecord(
        EquipmentType.class,
        id,
        revision,
        type ->
            dependents.requireUnused(
                "equipment_type", type, "component", "mode_merge", "record_change"));
  }

  Component addComponent(long typeId, ComponentInput input) {
    Component component = new Component();
    component.type = StoredRecord.load(EquipmentType.class, typeId);
    fill(component, input);
    return records.create(component);
  }

  Component correctComponent(long id, ComponentInput input) {
    return records.correct(Component.class, id, input, component -> fill(component, input));
  }

  Component voidComponent(long id, Revision revision) {
    return records.voidRecord(
        Component.class,
        id,
        revision,
        component -> dependents.requireUnused("component", component));
  }

  private static void fill(EquipmentType type, TypeInput input) {
    Checks checks = new Checks().name("name", input.name());
    String name = UniqueName.of(checks, "name", input.name(), type, EquipmentType::named);
    UsageUnit unit = requireNonNullElse(input.usageUnit(), type.usageUnit);
    checks
        .that(unit.isForTypes(), "usageUnit", "Must be one of hours, km, miles, cycles, days.")
        .that(
            unit == type.usageUnit
                || type.id == null
                || FixedSchedule.of(type).stream()
                    .allMatch(schedule -> schedule.everyUsage == null),
            "usageUnit",
            "Fixed schedules of this type count in "
                + type.usageUnit.code()
                + ". Void them, or clear their usage, first.")
        .done();
    type.name = name;
    type.usageUnit = unit;
    type.safetyCritical = requireNonNullElse(input.safetyCritical(), type.safetyCritical);
  }

  private static void fill(Component component, ComponentInput input) {
    Checks checks = new Checks().name("name", input.name());
    String name =
        UniqueName.of(
            checks,
            "name",
            input.name(),
            component,
            given -> Component.named(component.type, given));
    checks.done();
    component.name = name;
    component.safetyCritical = requireNonNullElse(input.safetyCritical(), component.safetyCritical);
  }
}
