package org.fleetlife.exchange.load;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Refusal;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** A current equipment type, as an import sees it. */
public final class KnownType {

  private static final Set<UsageUnit> DISTANCES = Set.of(UsageUnit.KM, UsageUnit.MILES);

  private static final Pattern DISTANCE =
      Pattern.compile("mileage|^odo|distance|kilomet|пробег|пробіг|одометр");

  private final long id;
  private final String name;
  private UsageUnit usageUnit;

  /** This import made it, and nothing has yet said what it counts. */
  private boolean assumed;

  /** The column in which a reading came with no unit while that was so. */
  private @Nullable String bareColumn;

  /** A row of the file is about a unit of this type. */
  private boolean named;

  KnownType(long id, String name, UsageUnit usageUnit, boolean assumed) {
    this.id = id;
    this.name = name;
    this.usageUnit = usageUnit;
    this.assumed = assumed;
  }

  public long id() {
    return id;
  }

  public String name() {
    return name;
  }

  public UsageUnit usageUnit() {
    return usageUnit;
  }

  /**
   * Takes the unit of a row's reading for a new type, and else refuses one that differs. A header
   * may be no more than a report's habit, so it only warns, unless it would mix miles with km.
   */
  public void checkReading(Batch batch, Row row, String column) {
    String sign = row.unit(column);
    UsageUnit given =
        sign == null
            ? null
            : UsageUnit.named(Measures.word(sign)).filter(UsageUnit::isForTypes).orElse(null);
    if (assumed && sign == null && row.decimal(column) != null) {
      bareColumn = column;
    }
    if (sign == null || given == usageUnit) {
      assumed &= sign == null;
      return;
    }
    if (assumed && given != null) {
      assumed = false;
      usageUnit = given;
      batch.sql().update("update equipment_type set usage_unit = ? where id = ?", given.code(), id);
      batch.warn(
          row.line(),
          "The new type %s counts %s, as its readings do."
              .formatted(Texts.quoted(name), given.code()));
      return;
    }
    boolean distances = given != null && DISTANCES.containsAll(List.of(given, usageUnit));
    if (distances || !sign.equals(batch.headerUnit(column))) {
      throw new Refusal(
          column,
          "The reading is in %s, but %s counts %s. Convert the readings, or correct the type."
              .formatted(Measures.word(sign), Texts.quoted(name), usageUnit.code()));
    }
    batch.warn(
        row.line(),
        "The header of %s says %s, but %s counts %s. The readings are taken as %4$s."
            .formatted(column, Measures.word(sign), Texts.quoted(name), usageUnit.code()));
  }

  void noteNamed() {
    named = true;
  }

  boolean isNamed() {
    return named;
  }

  /** Under a header such as "Mileage" hours are surely wrong, and km or miles would be a guess. */
  void askIfOpen(Batch batch) {
    String header = bareColumn == null ? "" : batch.header(bareColumn);
    if (assumed && DISTANCE.matcher(Words.fold(header)).find()) {
      batch.askUsageUnit(
          new ImportResult.OpenUsage(
              "The readings of the new type %s stand under %s, but nothing says whether they are km or miles."
                  .formatted(Texts.quoted(name), Texts.quoted(header))));
    }
  }
}
