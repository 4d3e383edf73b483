package org.fleetlife.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.Dependents;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Revision;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/** The parameters that are measured in storage. */
@ApplicationScoped
@Transactional
class StorageParameters {
  private final Records records;
  private final Dependents dependents;
  private final Ledgers ledgers;

  StorageParameters(Records records, Dependents dependents, Ledgers ledgers) {
    this.records = records;
    this.dependents = dependents;
    this.ledgers = ledgers;
  }

  /** A parameter. Its type and component go by name. */
  public record ParameterInput(
      @Nullable String type,
      @Nullable String component,
      @Nullable String name,
      @Nullable Double nominal,
      @Nullable Double limit,
      @Nullable String reason,
      @Nullable Integer version)
      implements Revision {}

  Paged<StorageParameter> list(Params query) {
    Where where =
        RecordPages.current("p.voidReason", query)
            .search("lower(p.name) like ?", query.text("q"))
            .and("lower(t.name) = lower(?)", query.text("type"));
    return Paging.of(query)
        .fetch(
            StorageParameter.find(
                "from StorageParameter p join fetch p.type t left join fetch p.component"
                    + where.hql()
                    + "order by collate(t.name as alphabet), collate(p.name as alphabet), p.id",
                where.arguments()));
  }

  StorageParameter create(ParameterInput input) {
    ledgers.lock();
    StorageParameter parameter = new StorageParameter();
    fill(parameter, input);
    return records.create(parameter);
  }

  StorageParameter correct(long id, ParameterInput input) {
    ledgers.lock();
    return records.correct(
        StorageParameter.class,
        id,
        input,
        parameter -> {
          Require.that(
              EquipmentType.require("type", input.type()).id.equals(parameter.type.id)
                  || dependents.current("storage_parameter", id).isEmpty(),
              "type",
              "The parameter has measurements on its present type. Void those first.");
          fill(parameter, input);
        });
  }

  StorageParameter voidParameter(long id, Revision revision) {
    ledgers.lock();
    return records.voidRecord(
        StorageParameter.class,
        id,
        revision,
        parameter -> dependents.requireUnused("storage_parameter", parameter));
  }

  private static void fill(StorageParameter parameter, ParameterInput input) {
    StorageParameter.checkValues(
            new Checks().given("type", input.type()).name("name", input.name()),
            input.nominal(),
            input.limit())
        .done();
    EquipmentType type = EquipmentType.require("type", input.type());
    String name = Require.given("name", input.name()).strip();
    Require.that(
        StorageParameter.named(type, name)
            .filter(other -> !other.id.equals(parameter.id))
            .isEmpty(),
        "name",
        "This type already has a parameter of that name.");
    parameter.component = Component.optional("component", type, input.component());
    parameter.type = type;
    parameter.name = name;
    parameter.nominal = Require.given("nominal", input.nominal());
    parameter.limitValue = Require.given("limit", input.limit());
  }
}
