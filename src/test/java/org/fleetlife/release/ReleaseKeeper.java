package org.fleetlife.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import org.fleetlife.web.Json;
import org.junit.jupiter.api.Test;

/**
 * Makes today's classes and API those that later code is compared with: {@code mvn test
 * -Pkeep-release}. Run it once for a release. It refuses code that breaks the release before.
 */
@QuarkusTest
class ReleaseKeeper {
  @Test
  void keepTheClassesAndTheApi() throws IOException {
    PublicClasses classes = new PublicClasses(ReleasedClassesTest.COMPILED);
    JsonNode api = ReleasedApiTest.description();
    assertThat(classes.breaksOf(Files.readAllBytes(ReleasedClassesTest.RELEASED))).isEmpty();
    assertThat(ApiBreaks.between(Json.parse(Files.readString(ReleasedApiTest.RELEASED)), api))
        .isEmpty();

    Files.write(ReleasedClassesTest.RELEASED, classes.outline());
    Files.writeString(ReleasedApiTest.RELEASED, api.toPrettyString() + "\n");
  }
}
