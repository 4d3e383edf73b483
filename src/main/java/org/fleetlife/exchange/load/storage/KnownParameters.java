package org.fleetlife.exchange.load.storage;

import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.Catalog;
import org.fleetlife.exchange.load.Completion;
import org.fleetlife.exchange.load.Names;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.model.Require;
import org.fleetlife.storage.StorageParameter;
import org.fleetlife.web.Checks;

/** Finds the parameter that a row of measurements names, and creates one that is new. */
final class KnownParameters {
  /** Fresh: made by this import. */
  private record Known(long id, double nominal, double limit, boolean fresh) {}

  private final Batch batch;
  private final Names<Known> parameters = new Names<>("parameter", Catalog.MOST_NEW_NAMES);

  KnownParameters(Batch batch) {
    this.batch = batch;
    batch.sql().stream(
        "select type_id || ' ' || name, id, nominal, limit_value from storage_parameter where"
            + " void_reason is null",
        row ->
            parameters.put(
                row.getString(1),
                new Known(row.getLong(2), row.getDouble(3), row.getDouble(4), false)));
  }

  /** The id of the row's parameter on a type. */
  long of(Row row, long typeId) {
    String name = row.requiredText("parameter");
    Known known = parameters.get(typeId + " " + name);
    if (known == null) {
      return create(row, typeId, name);
    }
    compare(row, "nominal", known.nominal(), known.fresh());
    compare(row, "limit", known.limit(), known.fresh());
    return known.id();
  }

  private long create(Row row, long typeId, String name) {
    StorageParameter.checkValues(new Checks(), row.number("nominal"), row.number("limit")).done();
    parameters.admit("parameter", name);
    double nominal = row.requiredNumber("nominal");
    double limit = row.requiredNumber("limit");
    long id =
        batch.insert(
            "storage_parameter",
            "type_id",
            typeId,
            "component_id",
            batch.catalog().component(typeId, row.text("component")),
            "name",
            name,
            "nominal",
            nominal,
            "limit_value",
            limit);
    parameters.put(typeId + " " + name, new Known(id, nominal, limit, true));
    batch.warn(
        row.line(),
        "New parameters are created, with the nominal value and limit of their first row.");
    return id;
  }

  private void compare(Row row, String column, double stored, boolean fresh) {
    Double given = row.number(column);
    Require.that(
        !fresh || given == null || given == stored,
        column,
        "An earlier row gives this parameter another " + column + ".");
    new Completion(batch, row.line(), false).take(column, column, stored, given);
  }
}
