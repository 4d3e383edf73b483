package org.fleetlife.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.fleetlife.exchange.file.Limits;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

/** The limits that the manual gives, each with its status. */
@QuarkusTest
class SizeLimitsTest {
  private static final String TOO_LONG = "1".repeat((16 << 20) + 1);

  @Test
  void anOversizedPasteGetsAPlainMessage() {
    Visitor visitor = Visitor.as(Api.as("engineer"));

    assertThat(
            visitor
                .submit(visitor.open("/sites/new"), "Add the site", Map.of("name", TOO_LONG))
                .expect(413)
                .words())
        .contains("larger than 16 MB", "upload");
  }

  @Test
  void theBytesOfARequestGive413AndWhatAFileHoldsGives422() {
    Api engineer = Api.as("engineer");

    engineer.post("/sites", "{" + " ".repeat(17 << 20) + "}").expect(413);
    assertThat(
            engineer
                .post(
                    "/imports/sites",
                    "name" + ",x".repeat(Limits.COLUMNS) + "\nA" + ",1".repeat(Limits.COLUMNS))
                .expect(422)
                .text())
        .contains("1,000 columns");
  }
}
