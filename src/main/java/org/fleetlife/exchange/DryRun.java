package org.fleetlife.exchange;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fleetlife.exchange.load.ImportResult;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** Writes the answer to a dry run, row by row as the file is read. */
final class DryRun {
  private static final JsonFactory JSON = new JsonFactory();

  private DryRun() {}

  /** The shape of what is written, for the description of the API. */
  record Answer(List<Map<String, Object>> rows, @JsonUnwrapped ImportResult result) {}

  static void write(
      OutputStream out, List<Column> columns, Function<Consumer<Row>, ImportResult> preview)
      throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeArrayFieldStart("rows");
      ImportResult result = preview.apply(row -> write(json, columns, row));
      json.writeEndArray();
      for (Map.Entry<String, JsonNode> field : Json.tree(result).properties()) {
        json.writeFieldName(field.getKey());
        json.writeRawValue(Json.write(field.getValue()));
      }
      json.writeEndObject();
    }
  }

  /** A cell as text that does not depend on how the file spelled it; null if it is empty. */
  static @Nullable String text(Row row, Column column) {
    return switch (column.type()) {
      case NUMBER -> {
        BigDecimal number = row.decimal(column.name());
        yield number == null ? null : number.stripTrailingZeros().toPlainString();
      }
      case DATE -> Objects.toString(row.date(column.name()), null);
      case TEXT, CHOICE -> row.text(column.name());
    };
  }

  private static void write(JsonGenerator json, List<Column> columns, Row row) {
    try {
      json.writeStartObject();
      json.writeNumberField("line", row.line());
      for (Column column : columns) {
        String text = text(row, column);
        json.writeFieldName(column.name());
        if (text != null && column.type() == Column.Type.NUMBER) {
          json.writeNumber(text);
        } else {
          json.writeString(text);
        }
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
