package org.fleetlife.kind.lifefit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.fleetlife.exchange.table.CsvRowWriter;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.TableReader;
import org.fleetlife.study.Dataset;

/** Takes a kind's input through its table. */
public final class Tables {
  private Tables() {}

  public static <I> String written(Dataset<I> dataset, I input) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvRowWriter out = new CsvRowWriter(bytes)) {
      dataset.write(input, out);
    }
    return bytes.toString(UTF_8);
  }

  public static <I> I pasted(Dataset<I> dataset, I input, String table) {
    return dataset.withRows(
        dataset.withoutRows(input),
        TableReader.read(table.getBytes(UTF_8), dataset.columns(), false, ReadOptions.NONE));
  }
}
