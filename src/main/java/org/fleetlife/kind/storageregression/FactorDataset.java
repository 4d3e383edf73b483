package org.fleetlife.kind.storageregression;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.model.Require;
import org.fleetlife.study.Dataset;
import org.jspecify.annotations.Nullable;

/** A table with the response, an optional site, and every other column as a factor. */
final class FactorDataset implements Dataset<StorageRegressionInput> {
  private static final String SITE = "site";
  private static final List<Column> COLUMNS =
      List.of(
          Column.number(FactorTable.RESPONSE, "share", "surviving share", "y"),
          Column.text(SITE).optional());

  @Override
  public List<Column> columns() {
    return COLUMNS;
  }

  @Override
  public boolean takesOtherColumns() {
    return true;
  }

  @Override
  public String hint() {
    return "One row per observation: response (the surviving share, from 0 to 1), site if you like,"
        + " and a column for each factor, such as years, temperature and humidity.";
  }

  @Override
  public String field() {
    return FactorTable.RESPONSE;
  }

  @Override
  public boolean hasRows(StorageRegressionInput input) {
    List<@Nullable Double> response = input.response();
    return response != null && !response.isEmpty();
  }

  @Override
  public StorageRegressionInput withRows(StorageRegressionInput input, Rows rows) {
    List<String> names =
        rows.columns().stream()
            .filter(name -> !name.equals(FactorTable.RESPONSE) && !name.equals(SITE))
            .toList();
    int humidity = FactorRole.HUMIDITY.placeIn(names);
    List<@Nullable Double> response = new ArrayList<>();
    List<@Nullable String> sites = new ArrayList<>();
    Map<String, @Nullable List<@Nullable Double>> factors = new LinkedHashMap<>();
    names.forEach(name -> factors.put(name, new ArrayList<>()));
    rows.forEach(
        row -> {
          response.add(row.requiredNumber(FactorTable.RESPONSE));
          sites.add(row.text(SITE));
          names.forEach(name -> requireNonNull(factors.get(name)).add(row.requiredNumber(name)));
          if (humidity >= 0) {
            FactorTable.requireHumidity(
                names.get(humidity), row.requiredNumber(names.get(humidity)));
          }
        });
    return input.withRows(response, factors, rows.columns().contains(SITE) ? sites : null);
  }

  @Override
  public StorageRegressionInput withoutRows(StorageRegressionInput input) {
    return input.withRows(null, null, null);
  }

  @Override
  public void write(StorageRegressionInput input, RowWriter out) {
    FactorTable table = new FactorTable(input);
    table.names().forEach(FactorDataset::requireOwnHeader);
    boolean sites = input.sites() != null;
    List<Object> cells = new ArrayList<>(sites ? List.of(SITE) : List.of());
    cells.addAll(table.names());
    cells.add(FactorTable.RESPONSE);
    out.row(cells.toArray());
    for (int i = 0; i < table.rows(); i++) {
      cells.clear();
      if (sites) {
        cells.add(table.site(i));
      }
      Arrays.stream(table.setting(i)).forEach(cells::add);
      cells.add(table.response(i));
      out.row(cells.toArray());
    }
  }

  /** A factor under such a header would be read back as the response or the site. */
  private static void requireOwnHeader(String factor) {
    Require.that(
        COLUMNS.stream()
            .flatMap(column -> Stream.concat(Stream.of(column.name()), column.aliases().stream()))
            .noneMatch(factor.strip()::equalsIgnoreCase),
        "factors." + factor,
        "In a saved table this name means the response or the site. Give the factor another.");
  }
}
