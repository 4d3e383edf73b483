package org.fleetlife.exchange;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.io.function.Uncheck;
import org.fleetlife.exchange.load.ImportResult;
import org.fleetlife.exchange.load.Rereader;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.SheetLines;
import org.fleetlife.web.Json;

/** Writes the answer to a dry run, row by row as the file is read. */
final class DryRun implements Rereader {
  private static final JsonFactory JSON = new JsonFactory();

  private final Path answer;
  private final List<Column> columns;
  private JsonGenerator json;

  private DryRun(Path answer, List<Column> columns) {
    this.answer = answer;
    this.columns = columns;
    json = Uncheck.get(() -> begin(answer));
  }

  /** The shape of what is written, for the description of the API. */
  record Answer(List<Map<String, Object>> rows, @JsonUnwrapped ImportResult result) {}

  static void write(
      Path answer, List<Column> columns, Function<Consumer<Row>, ImportResult> preview) {
    DryRun run = new DryRun(answer, columns);
    try {
      Uncheck.run(() -> run.end(preview.apply(run)));
    } finally {
      Uncheck.run(run.json::close);
    }
  }

  @Override
  public void accept(Row row) {
    try {
      json.writeStartObject();
      SheetLines.Spot spot = row.spot();
      json.writeNumberField("line", spot.line());
      if (!spot.sheet().isEmpty()) {
        json.writeStringField("sheet", spot.sheet());
      }
      for (Column column : columns) {
        String text = row.plain(column);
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

  @Override
  public void startAgain() {
    Uncheck.run(json::close);
    json = Uncheck.get(() -> begin(answer));
  }

  private static JsonGenerator begin(Path answer) throws IOException {
    JsonGenerator json = JSON.createGenerator(Files.newOutputStream(answer));
    json.writeStartObject();
    json.writeArrayFieldStart("rows");
    return json;
  }

  private void end(ImportResult result) throws IOException {
    json.writeEndArray();
    for (Map.Entry<String, JsonNode> field : Json.tree(result).properties()) {
      json.writeFieldName(field.getKey());
      json.writeRawValue(Json.write(field.getValue()));
    }
    json.writeEndObject();
  }
}
