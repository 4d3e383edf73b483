package org.fleetlife.kind.runinfit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.fleetlife.exchange.table.CsvRowWriter;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.TableReader;
import org.fleetlife.kind.runinfit.RunInFitInput.Run;
import org.junit.jupiter.api.Test;

class RunDatasetTest {
  private static final RunInFitInput EMPTY = new RunInFitInput(null, null, 0.9);
  private final RunDataset dataset = new RunDataset();

  @Test
  void frozenRowsReadBackUnchanged() {
    List<Run> twins =
        List.of(
            new Run("007", 50.0, List.of(9.0, 0.0, 1.0 / 3)),
            new Run("007", 50.0, List.of()),
            new Run(null, 1e-7, List.of(1e-9)));
    for (RunInFitInput input :
        List.of(new RunInFitInput(twins, null, 0.9), RunInFitExamples.all().get(1).input())) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (CsvRowWriter out = new CsvRowWriter(bytes)) {
        dataset.write(input, out);
      }

      assertThat(
              dataset.withRows(
                  EMPTY, TableReader.readClean(bytes.toByteArray(), dataset.columns(), false)))
          .isEqualTo(input);
    }
  }

  @Test
  void rowsOfOneUnitMakeOneRunInAnyOrder() {
    assertThat(read("Unit;Hours run;Hour\nA;100;2,5\nB;80;\nA;100;40\n").runs())
        .containsExactly(new Run("A", 100.0, List.of(2.5, 40.0)), new Run("B", 80.0, List.of()));
  }

  @Test
  void faultsNameTheirLines() {
    assertThatThrownBy(() -> read("run,duration,time\n1,100,120\n1,90,5\n,80,5\n"))
        .hasMessageContaining("Line 2, time: The failure at 120 h lies after")
        .hasMessageContaining("Line 3, duration: An earlier row")
        .hasMessageContaining("Line 4, run: Name the run");
  }

  @Test
  void runsOfEqualLengthAreNotTakenForOne() {
    assertThatThrownBy(() -> read("duration,time\n100,5\n100,7\n"))
        .hasMessageContaining("needs the columns run (or serial)");
  }

  private RunInFitInput read(String table) {
    return dataset.withRows(
        EMPTY, TableReader.read(table.getBytes(UTF_8), dataset.columns(), false, ReadOptions.NONE));
  }
}
