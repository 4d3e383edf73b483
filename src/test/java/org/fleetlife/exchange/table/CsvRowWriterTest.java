package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fleetlife.report.Numbers;
import org.junit.jupiter.api.Test;

class CsvRowWriterTest {
  /** A study's hash is of these bytes, so they must stay what FastCSV made of the same cells. */
  @Test
  void writesTheBytesOfAnOrdinaryCsvWriter() throws IOException {
    List<String> texts =
        List.of(
            "", "#1", "a,b", "say \"no\"", "two\nlines", "\r", "=1+1", " é ", "x".repeat(70_000));
    double[] odd = {0, -0.0, 1e-6, 1e-7, 0.1 + 0.2, 999_999_999.999999, 1e9, -2.5, 1e300};
    Random random = new Random(1);
    ByteArrayOutputStream ours = new ByteArrayOutputStream();
    ByteArrayOutputStream theirs = new ByteArrayOutputStream();

    try (CsvRowWriter writer = new CsvRowWriter(ours);
        CsvWriter peer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(theirs, UTF_8)) {
      for (int row = 0; row < 30_000; row++) {
        String text = texts.get(random.nextInt(texts.size() - (row % 100 == 0 ? 0 : 1)));
        double number =
            row < odd.length
                ? odd[row]
                : Math.rint(random.nextDouble() * Math.pow(10, random.nextInt(16)))
                    / Math.pow(10, random.nextInt(9));
        writer.row(text, number, null, text, Double.NaN, row);
        peer.writeRecord(
            FormulaGuard.add(text),
            Numbers.exact(number),
            "",
            FormulaGuard.add(text),
            "",
            Integer.toString(row));
      }
    }

    assertThat(Arrays.mismatch(ours.toByteArray(), theirs.toByteArray())).isEqualTo(-1);
  }
}
