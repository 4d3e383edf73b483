package org.fleetlife.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.input.BrokenInputStream;
import org.fleetlife.exchange.table.XlsxRowWriter;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Roles;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UploadPagesTest {
  private final Depot depot = new Depot();
  private final Visitor visitor = Visitor.as(depot.api);

  @Inject Uploads uploads;
  @Inject Sql sql;

  @Test
  void asksForTheSheet() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XlsxRowWriter writer = new XlsxRowWriter(bytes)) {
      for (String year : List.of("2023", "2024")) {
        writer.sheet(year).row("serial", "type");
        writer.row(depot.prefix + year, depot.prefix + "<b>Pump</b>");
      }
    }
    Reply page = visitor.open(upload(bytes.toByteArray()));
    assertThat(page.words()).contains("Several sheets");
    Reply preview = proceed(visitor.submit(page, "Continue", Map.of("sheet", "2024")));
    assertThat(preview.words()).contains("<b>Pump</b>");
    settled(visitor.submit(preview, "Import the file", Map.of()));
    assertThat(depot.export("units")).containsExactly("@2024,@<b>Pump</b>,,,,hours,,,");
  }

  @Test
  void aFormSentTwiceImportsOnce() {
    Reply preview = proceed(visitor.open(upload()));
    Reply first = settled(visitor.submit(preview, "Import the file", Map.of()));
    Reply second = visitor.submit(preview, "Import the file", Map.of());
    assertThat(second.response().uri()).isEqualTo(first.response().uri());
    assertThat(second.words()).contains("Units from units.csv");
  }

  @Test
  void importsOnlyWhatWasPreviewed() {
    String path = upload();
    Reply preview = proceed(visitor.open(path));
    settled(visitor.submit(visitor.open(path), "Continue", Map.of("value.usage_unit", "km")));
    assertThat(
            visitor
                .submit(preview, "Import the file", Map.of())
                .html()
                .select("[role=status]:not(.good)")
                .text())
        .contains("mapping has changed");
    assertThat(depot.export("units")).isEmpty();
  }

  @Test
  void showsProgressAndOffersToGoOnWhenTheWorkHasDied() {
    String path = upload();
    long id = Long.parseLong(path.replaceAll("\\D", ""));
    sql.update("update upload set stage = 'importing', rows_read = 1234 where id = ?", id);
    Reply busy = visitor.open(path);
    assertThat(busy.words()).contains("1,234 rows read");
    assertThat(busy.header("Refresh")).isEqualTo("1; url=" + path + "/check");
    sql.update("update upload set touched_at = now() - interval '1 minute' where id = ?", id);
    Reply interrupted = visitor.open(path + "/check");
    assertThat(interrupted.words()).contains("interrupted");
    assertThat(settled(visitor.submit(interrupted, "Check the file again", Map.of())).words())
        .contains("can be imported");
  }

  @Test
  void saysWhyAFileCannotBeReadAndKeepsUploadsPrivate() {
    String path = upload("%PDF-1.7".getBytes(UTF_8));
    assertThat(visitor.open(path).expect(200).words()).contains("a document");
    Visitor.as(Api.as(Roles.ENGINEER)).open(path).expect(404);
    visitor.submit(visitor.open("/imports/new?table=units"), "Upload", Map.of()).expect(422);
  }

  @Test
  void keepsNothingOfAFileThatBreaksOff() {
    InputStream broken =
        new SequenceInputStream(
            new ByteArrayInputStream(new byte[3 << 19]), new BrokenInputStream());
    assertThatThrownBy(() -> uploads.store(depot.api.name(), "units", "half.csv", Map.of(), broken))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(sql.number("select count(*) from upload where file_name = 'half.csv'")).isZero();
  }

  private String upload() {
    return upload(depot.file(ImportApiTest.UNITS).getBytes(UTF_8));
  }

  private String upload(byte[] file) {
    return Upload.path(
        uploads.store(
            depot.api.name(), "units", "units.csv", Map.of(), new ByteArrayInputStream(file)));
  }

  private Reply proceed(Reply mapping) {
    return settled(visitor.submit(mapping, "Continue", Map.of()));
  }

  private Reply settled(Reply first) {
    return Depot.settled(visitor, first);
  }
}
