package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** The rows that a {@link CsvRowWriter} wrote, each cell parsed only when it is asked for. */
final class CleanRows implements Rows {
  private final byte[] csv;
  private final Map<String, Integer> positions = new LinkedHashMap<>();

  CleanRows(byte[] csv, List<Column> columns, boolean otherColumns) {
    this.csv = csv;
    Iterator<CsvRecord> records = records();
    List<String> header = records.hasNext() ? records.next().getFields() : List.of();
    for (int i = 0; i < header.size(); i++) {
      String name = FormulaGuard.remove(header.get(i));
      if (otherColumns || columns.stream().anyMatch(column -> column.name().equals(name))) {
        positions.putIfAbsent(name, i);
      }
    }
  }

  @Override
  public List<String> columns() {
    return List.copyOf(positions.keySet());
  }

  @Override
  public void forEach(Consumer<Row> action) {
    Findings findings = new Findings();
    Iterator<CsvRecord> records = records();
    try {
      if (records.hasNext()) {
        records.next();
      }
      while (records.hasNext()) {
        CleanRow row = new CleanRow(records.next());
        try {
          action.accept(row);
        } catch (Refusal refusal) {
          findings.refused(row.line(), refusal);
        }
      }
    } catch (CsvParseException | NumberFormatException | DateTimeParseException e) {
      throw new Refusal("The stored rows are damaged: " + e.getMessage());
    }
    findings.throwIfAny();
  }

  /** Nothing to close: the bytes are in memory. An empty line is a row of one empty cell. */
  private Iterator<CsvRecord> records() {
    return CsvReader.builder()
        .skipEmptyLines(false)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .ofCsvRecord(new ByteArrayInputStream(csv), UTF_8)
        .iterator();
  }

  private final class CleanRow implements Row {
    private final CsvRecord record;

    CleanRow(CsvRecord record) {
      this.record = record;
    }

    @Override
    public int line() {
      return (int) record.getStartingLineNumber();
    }

    @Override
    public @Nullable String text(String column) {
      String cell = cell(column);
      return cell == null ? null : FormulaGuard.remove(cell);
    }

    @Override
    public @Nullable BigDecimal decimal(String column) {
      String cell = cell(column);
      return cell == null ? null : new BigDecimal(cell);
    }

    @Override
    public @Nullable Double number(String column) {
      String cell = cell(column);
      return cell == null ? null : Double.valueOf(cell);
    }

    @Override
    public @Nullable LocalDate date(String column) {
      String cell = cell(column);
      return cell == null ? null : LocalDate.parse(cell);
    }

    private @Nullable String cell(String column) {
      Integer position = positions.get(column);
      String cell =
          position == null || position >= record.getFieldCount() ? "" : record.getField(position);
      return cell.isEmpty() ? null : cell;
    }
  }
}
