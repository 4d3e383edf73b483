package org.fleetlife.storage;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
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
          long typeBefore = parameter.type.id;
          fill(parameter, input);
          Require.that(
              parameter.type.id == typeBefore
                  || dependents.current("storage_parameter", id).isEmpty(),
              "type",
              "The parameter has measurements on its present type. Void those first.");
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
    Checks checks =
        StorageParameter.checkValues(
            new Checks().given("type", input.type()).name("name", input.name()),
            input.nominal(),
            input.limit());
    String name = requireNonNullElse(input.name(), "").strip();
    Optional<EquipmentType> type = checks.found(() -> EquipmentType.require("type", input.type()));
    checks.that(
        type.flatMap(known -> StorageParameter.named(known, name))
            .filter(other -> !other.id.equals(parameter.id))
            .isEmpty(),
        "name",
        "This type already has a parameter of that name.");
    Optional<Component> part =
        type.flatMap(
            known -> checks.found(() -> Component.optional("component", known, input.component())));
    checks.done();
    parameter.component = part.orElse(null);
    parameter.type = type.orElseThrow();
    parameter.name = name;
    parameter.nominal = Require.given("nominal", input.nominal());
    parameter.limitValue = Require.given("limit", input.limit());
  }
}
