package org.fleetlife.fleet.modes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** Lists a type's failure modes, and merges them. */
@ApplicationScoped
@Transactional
class FailureModes {
  private final Sql sql;
  private final Records records;

  FailureModes(Sql sql, Records records) {
    this.sql = sql;
    this.records = records;
  }

  /**
   * Two modes to count as one.
   *
   * @param into another of the type's modes, or a new name for this one
   */
  public record MergeInput(@Nullable String mode, @Nullable String into) {}

  ModeList of(EquipmentType type) {
    return ModeList.of(sql, type.id);
  }

  ModeMerge merge(long typeId, MergeInput input) {
    new Checks().name("mode", input.mode()).name("into", input.into()).done();
    // Two merges at once could otherwise point at each other.
    sql.lock("mode merges");
    ModeMerge merge = new ModeMerge();
    merge.type = StoredRecord.load(EquipmentType.class, typeId);
    Require.that(
        merge.type.voidReason == null, "", "This type has been voided, and cannot be changed.");
    ModeList list = of(merge.type);
    merge.mode = list.require("mode", Require.given("mode", input.mode()));
    merge.target = list.name(Require.given("into", input.into()));
    Require.that(
        !merge.mode.equals(merge.target), "into", "These are one mode already. Choose another.");
    return records.create(merge);
  }

  ModeMerge voidMerge(long id, Revision revision) {
    return records.voidRecord(ModeMerge.class, id, revision, merge -> {});
  }
}
