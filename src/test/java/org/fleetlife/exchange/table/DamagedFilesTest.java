package org.fleetlife.exchange.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.fleetlife.exchange.file.Limits;
import org.fleetlife.model.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class DamagedFilesTest {
  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aDamagedFileIsReadOrRefused() throws IOException {
    DamagedFiles files = new DamagedFiles(20261218);
    int trials = Integer.getInteger("damaged.files", 1200);
    int refused = 0;
    for (int i = 0; i < trials; i++) {
      byte[] file = files.next();
      try {
        Logs.read(file);
      } catch (Refusal refusal) {
        assertThat(refusal.problems())
            .isNotEmpty()
            .allSatisfy(
                problem -> assertThat(problem.message()).doesNotContain("Exception").endsWith("."));
        refused++;
      }
    }
    assertThat(refused).isBetween(trials / 2, trials - trials / 20);
  }

  @Test
  void refusesAFileThatIsTooLarge(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("large.csv");
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1);
    }
    assertThatThrownBy(() -> TableReader.read(path, Logs.COLUMNS, ReadOptions.NONE))
        .hasMessageContaining("250 MB");
  }

  @Test
  void refusesTooManyLines() {
    assertThatThrownBy(() -> Logs.read(Logs.CLEAN + "x\n".repeat(Limits.LINES)))
        .hasMessageContaining("5,000,000 lines");
  }

  @Test
  void stopsAfterThousandsOfProblems() {
    assertThat(Logs.problems(() -> Logs.read(Logs.CLEAN + "A,never,,failure,,\n".repeat(6000))))
        .hasSize(5001)
        .last()
        .asString()
        .contains("stopped");
  }

  @Test
  void refusesAWorkbookThatUnpacksToTooMuchOrLiesAboutIt() throws IOException {
    assertThatThrownBy(() -> Logs.read(withFirstPartSize(Integer.MAX_VALUE)))
        .hasMessageContaining("unpacks to more than 1,024 MB");
    assertThatThrownBy(() -> Logs.read(withFirstPartSize(10))).hasMessageContaining("damaged");
  }

  @Test
  void refusesACellBeyondTheLastColumn() throws IOException {
    byte[] file =
        Workbooks.edit(Workbooks.xlsx("Log"), xml -> xml.replace("r=\"F2\"", "r=\"FFFFFFF2\""));
    assertThatThrownBy(() -> Logs.read(file)).hasMessageContaining("damaged");
  }

  private static byte[] withFirstPartSize(int size) throws IOException {
    byte[] zip = Workbooks.edit(Workbooks.xlsx("Log"), xml -> xml);
    int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    return ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size).array();
  }
}
