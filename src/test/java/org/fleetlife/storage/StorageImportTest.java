package org.fleetlife.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StorageImportTest {
  private static final String HEADER =
      "serial,batch,type,quantity,site,placed,date,outcome,count,cause\n";

  private Api api;
  private String tag;

  @BeforeEach
  void chooseNames() {
    api = Api.as("technician");
    tag = Api.unique("Import") + "x";
  }

  /** Each # becomes this test's own prefix. */
  private Reply send(String table, String csv) {
    return api.post("/imports/" + table, csv.replace("#", tag));
  }

  private static List<Integer> counts(Reply reply) {
    JsonNode result = reply.expect(200).json();
    return List.of(result.get("created").asInt(), result.get("unchanged").asInt());
  }

  private JsonNode lots() {
    return api.get("/storage/lots?q=" + tag).json().get("items");
  }

  private static final String LOG =
      HEADER
          + """
          ,#A,#Radio,10,#Hill,2010-03-20,2012-03-20,ok,8,
          ,#A,#Radio,10,#Hill,2010-03-20,2012-03-20,failed,2,aging
          ,#a,,,#Hill,2010-03-20,2013-03-20,taken out,3,
          ,#B,#Radio,5,#Hill,2011-03-20,,,,
          #U,,#Radio,,#Hill,2010-03-20,2014-03-20,failed,,corrosion
          """;

  private static final String MEASURED =
      """
      serial,batch,item,date,parameter,value,nominal,limit,component
      ,#A,1,2011-03-20,Gap,1.1,1,2,Relay
      ,#A,1,2012-03-20,gap,1.3,,,
      #U,,,2012-03-20,Gap,1.2,1,2,Relay
      """;

  @Test
  void aLogGoesInOnceAndItsExportReadsBackUnchanged() {
    assertThat(counts(send("storage", LOG))).containsExactly(5, 0);
    assertThat(counts(send("measurements", MEASURED))).containsExactly(3, 0);

    assertThat(lots().findValues("stored")).extracting(JsonNode::asInt).containsExactly(5, 5, 0);
    assertThat(counts(send("storage", LOG + ",#B,,,#Hill,2011-03-20,2015-03-20,sound,0,\n")))
        .containsExactly(1, 5);
    assertThat(counts(send("measurements", MEASURED))).containsExactly(0, 3);
    for (String file :
        List.of("storage.csv", "storage.xlsx", "measurements.csv", "measurements.xlsx")) {
      List<Integer> again =
          counts(
              api.post(
                  "/imports/" + file.replaceFirst("\\..*", ""),
                  api.get("/exports/" + file).bytes()));
      assertThat(again.get(0)).as(file).isZero();
      assertThat(again.get(1)).as(file).isGreaterThanOrEqualTo(3);
    }
  }

  @Test
  void theSameFileAgainUndoesNoCorrection() {
    send("storage", LOG).expect(200);
    JsonNode before = lots();
    api.put(
            "/storage/lots/" + before.at("/0/id"),
            Map.of(
                "batch",
                tag + "A2",
                "type",
                tag + "Radio",
                "quantity",
                11,
                "site",
                tag + "Hill",
                "placed",
                "2010-03-01",
                "reason",
                "Misread"))
        .expect(200);
    api.post("/storage/lots/" + before.at("/1/id") + "/void", Map.of("reason", "Never stored"))
        .expect(200);

    Reply again = send("storage", LOG);

    assertThat(counts(again)).containsExactly(0, 5);
    assertThat(again.text()).contains("quantity differs", "voided since");
    assertThat(lots()).hasSize(2);
  }

  @Test
  void aFaultyFileNamesItsLinesAndStoresNothing() {
    Reply rows =
        send(
            "storage",
            HEADER
                + """
                ,#A,#Radio,10,#Hill,2010-03-20,2012-03-20,failed,2,
                ,#A,#Radio,12,#Hill,2010-03-20,2013-03-20,sound,,
                ,#A,#Radio,10,#Hill,2010-03-20,2009-03-20,sound,,
                ,#B,#Radio,2.5,#Hill,2010-03-20,,,,
                ,,#Radio,1,#Hill,2010-03-20,,,,
                """);
    Reply histories =
        send(
            "storage",
            HEADER
                + """
                ,#A,#Radio,10,#Hill,2010-03-20,2012-03-20,failed,11,ageing
                ,#B,#Radio,10,#Hill,2010-03-20,2012-03-20,sound,4,
                """);

    assertThat(
            rows.expect(422)
                .json()
                .get("errors")
                .valueStream()
                .map(error -> error.get("line") + " " + error.get("field").asText()))
        .containsExactly("2 cause", "3 quantity", "4 date", "5 quantity", "6 serial");
    assertThat(histories.errors())
        .anyMatch(text -> text.contains("only 10 units"))
        .anyMatch(text -> text.contains("sample"));
    assertThat(lots()).isEmpty();
    assertThat(send("measurements", MEASURED).errors())
        .hasSize(3)
        .allMatch(text -> text.contains("Import the storage table first"));
  }

  @Test
  void anImportIsUndoneWholeOnceNothingRestsOnIt() {
    String log = "/imports/" + send("storage", LOG).expect(200).json().get("id") + "/undo";
    String measured =
        "/imports/" + send("measurements", MEASURED).expect(200).json().get("id") + "/undo";
    Map<String, String> reason = Map.of("reason", "Wrong depot");

    api.post(log, reason).expect(422);
    api.post(measured, reason).expect(200);
    api.post(log, reason).expect(200);

    assertThat(lots()).isEmpty();
    assertThat(counts(send("storage", LOG))).containsExactly(5, 0);
  }
}
