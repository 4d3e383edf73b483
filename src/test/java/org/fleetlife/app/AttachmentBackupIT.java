package org.fleetlife.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AttachmentBackupIT {
  @Test
  void aBackupWithAttachmentsRestoresByteForByte(@TempDir Path source, @TempDir Path target) {
    String backup = source.resolve("backup.zip").toString();
    Map<String, byte[]> files = new HashMap<>();
    String voided;
    try (PackagedApp app =
        new PackagedApp(source, Map.of("FLEETLIFE_ADMIN_PASSWORD", Api.PASSWORD)).awaitReady()) {
      Api admin = app.admin();
      SmallDepot.overhaulStudy(admin);
      for (byte[] file :
          List.of(
              TestFiles.pdf(20 << 20),
              TestFiles.photo("jpeg", 1600, 1200),
              TestFiles.photo("png", 64, 48))) {
        files.put(SmallDepot.attach(admin, "evidence", file), file);
      }
      voided = SmallDepot.attach(admin, "wrong", TestFiles.pdf(100));
      files.put(voided, TestFiles.pdf(100));
      admin.post(voided + "/void", Map.of("reason", "Another unit's")).expect(200);
      StartIT.success(source, Map.of(), "backup", backup);
    }

    StartIT.success(target, Map.of(), "restore", backup);

    try (PackagedApp app = new PackagedApp(target, Map.of()).awaitReady()) {
      Api admin = app.admin();
      files.forEach(
          (path, file) ->
              assertThat(Arrays.mismatch(admin.get(path).expect(200).bytes(), file))
                  .as(path)
                  .isEqualTo(-1));
      assertThat(admin.get(voided + "/details").json().get("voidReason").asText())
          .isEqualTo("Another unit's");
      assertThat(admin.get("/audit/verify").json().get("intact").asBoolean()).isTrue();
    }
  }
}
