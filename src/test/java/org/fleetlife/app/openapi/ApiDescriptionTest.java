package org.fleetlife.app.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.StudyKind;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.ApiContract;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiDescriptionTest {
  @Inject Kinds kinds;

  @Test
  void describesTheApiAndNoPage() {
    JsonNode api = description();
    assertThat(api.get("paths").propertyStream().map(Map.Entry::getKey))
        .allMatch(path -> path.startsWith("/api/v1/"))
        .contains("/api/v1/studies");
    assertThat(api.get("paths").get("/api/v1/units").at("/get/parameters").findValuesAsText("name"))
        .contains("type", "size");
    assertThat(api.at("/components/schemas/EventKind/enum").toString())
        .contains("\"meter_replaced\"");
    assertThat(api.findValuesAsText("$ref"))
        .allMatch(reference -> api.at(reference.substring(1)).isObject());
  }

  @Test
  void everyOperationHasAnIdOfItsOwnAndSaysWhatItGives() {
    JsonNode api = description();
    List<JsonNode> operations =
        api.get("paths").valueStream().flatMap(JsonNode::valueStream).toList();

    assertThat(operations.stream().map(each -> each.path("operationId").asText()))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("[a-z]\\w+"));
    assertThat(api.at("/paths/~1api~1v1~1tokens/post/security").toString())
        .isEqualTo("[{\"basic\":[]}]");
    assertThat(api.at("/components/securitySchemes/basic/scheme").asText()).isEqualTo("basic");
    assertThat(
            api.at("/paths/~1api~1v1~1imports~1{table}/post/parameters").findValuesAsText("name"))
        .contains("dryRun", "sheet", "mapping", "columns");
    assertThat(api.at("/components/schemas/StudyView/properties/input/type").asText())
        .isEqualTo("object");
  }

  /** {@link ApiContract} checks each answer. */
  @Test
  void theExampleOfEachKindIsTakenAndAnsweredAsDescribed() {
    JsonNode paths = description().get("paths");

    for (StudyKind<?, ?> kind : kinds.all()) {
      String path = "/calculations/" + kind.info().id();
      JsonNode example =
          paths.get("/api/v1" + path).at("/post/requestBody/content/application~1json/example");

      Api.admin().post(path, example).expect(200);
      Api.admin()
          .post("/studies/preview", Map.of("kind", kind.info().id(), "input", example))
          .expect(200);
    }
  }

  @Test
  void theContractNoticesAWrongDescription() {
    Reply site = Api.admin().post("/sites", Map.of("name", Api.unique("Described")));
    String view = "/components/schemas/SiteView/properties";

    assertThat(breaches(site, view, fields -> fields.putObject("voidReason").put("type", "string")))
        .singleElement()
        .asString()
        .contains("voidReason", "null");
    assertThat(breaches(site, view, fields -> fields.remove("name")))
        .singleElement()
        .asString()
        .contains("name");
    assertThat(breaches(site, "/paths/~1api~1v1~1sites/post/responses", all -> all.remove("201")))
        .containsExactly("the status 201 is not declared");
  }

  private static List<String> breaches(Reply reply, String part, Consumer<ObjectNode> damage) {
    JsonNode api = description();
    damage.accept((ObjectNode) api.at(part));
    return new ApiContract(api).breaches(reply);
  }

  private static JsonNode description() {
    return new Visitor(Api.testBase()).open("/q/openapi?format=json").expect(200).json();
  }
}
