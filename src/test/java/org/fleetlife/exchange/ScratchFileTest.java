package org.fleetlife.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchFileTest {
  @Test
  void sweepsOnlyItsOwnOldFiles(@TempDir Path folder) throws IOException {
    for (String name : List.of("fleetlife-table-1.tmp", "other.tmp")) {
      Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), FileTime.fromMillis(1000));
    }
    Files.createFile(folder.resolve("fleetlife-table-2.tmp"));
    ScratchFile.sweep(folder);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("fleetlife-table-2.tmp", "other.tmp");
  }

  @Test
  void whatIsHandedOverOutlivesTheFile() throws IOException {
    InputStream content;
    try (ScratchFile file = new ScratchFile()) {
      file.write(out -> out.write("a,b".getBytes(UTF_8)));
      content = file.handOver();
    }
    try (content) {
      assertThat(content).hasContent("a,b");
    }
  }
}
