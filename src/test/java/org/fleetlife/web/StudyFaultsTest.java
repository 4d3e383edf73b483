package org.fleetlife.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Runs;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In no kind of study does one fault of the input hide another. */
@QuarkusTest
class StudyFaultsTest {
  private static Visitor visitor;

  @Inject Kinds kinds;

  @BeforeEach
  void signInOnce() {
    if (visitor == null) {
      visitor = Visitor.as(Api.as("engineer"));
    }
  }

  @Test
  void aListThatCannotBeReadIsNotBlamedOnAnotherField() {
    assertThat(
            faults(
                "/studies/new/guaranteed-interval?example=0",
                Map.of("mean", "", "standardDeviation", "", "lives", "10 2o 30")))
        .singleElement(STRING)
        .contains("2o");
  }

  @Test
  void everyKindNamesAllTheNumbersThatItRefuses() {
    assertThat(kinds.all().stream().flatMap(StudyFaultsTest::hiddenFaults)).isEmpty();
  }

  @Test
  void aTableThatCannotBeReadAndTheFieldsHideNothingOfEachOther() {
    for (String confidence : List.of("150", "sure")) {
      List<String> faults =
          faults(
              "/studies/new/life-fit?example=0",
              Map.of("table", "a,b\n1,2", "confidence", confidence));

      assertThat(faults.get(0)).startsWith("Confidence");
      assertThat(faults).anyMatch(fault -> fault.contains("Map columns and codes"));
    }
    assertThat(
            faults(
                "/studies/new/maintenance-advice?example=0",
                Map.of("table", "a,b\n1,2", "failureCost", "-1")))
        .anyMatch(fault -> fault.endsWith("Must be 0 or more.") || fault.endsWith("than 0."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-100", "1e200"})
  void inNoKindDoesATableThatCannotBeReadHideANumberOutOfRange(String number) {
    List<StudyKind<?, ?>> withTable =
        kinds.all().stream().filter(kind -> kind.dataset().isPresent()).toList();

    assertThat(withTable).isNotEmpty();
    assertThat(withTable.stream().flatMap(kind -> hiddenByTable(kind, number))).isEmpty();
  }

  @Test
  void aTableThatCannotBeReadDoesNotHideALimitAtTheNominalValue() {
    assertThat(
            faults(
                "/studies/new/degradation?example=0",
                Map.of("table", "a,b\n1,2", "nominal", "5", "limit", "5")))
        .anyMatch(fault -> fault.endsWith("The limit must differ from the nominal value."))
        .anyMatch(fault -> fault.contains("Map columns and codes"));
  }

  private static List<String> faults(String study, Map<String, String> typed) {
    return visitor
        .submit(visitor.open(study), "Show the result", typed)
        .expect(422)
        .html()
        .select(".faults li")
        .eachText();
  }

  /** The fields of a kind that are refused at −1 each alone, but not when all are −1. */
  private static Stream<String> hiddenFaults(StudyKind<?, ?> kind) {
    List<String> wrong =
        numberFields(kind).stream()
            .filter(name -> refused(kind, List.of(name), "-1").contains(name))
            .toList();
    List<String> named = refused(kind, wrong, "-1");
    return wrong.stream()
        .filter(name -> !named.contains(name))
        .map(name -> kind.info().id() + " " + name);
  }

  /** The fields that refuse this number beside the example's rows, but not beside a bad table. */
  private static Stream<String> hiddenByTable(StudyKind<?, ?> kind, String number) {
    Map<String, String> typed = new HashMap<>(Map.of("table", "a,b\n1,2"));
    numberFields(kind).forEach(name -> typed.put(name, number));
    Reply form = visitor.open("/studies/new/" + kind.info().id() + "?example=0");
    Element page = visitor.submit(form, "Show the result", typed).expect(422).html();
    List<String> named = page.select("[aria-invalid=true]").eachAttr("name");

    assertThat(page.select(".faults").text()).contains("The header names");
    return numberFields(kind).stream()
        .filter(name -> !named.contains(name))
        .filter(name -> refused(kind, List.of(name), number).contains(name))
        .map(name -> kind.info().id() + " " + name);
  }

  /** Those that count in the kind's first example. */
  private static List<String> numberFields(StudyKind<?, ?> kind) {
    List<Field> fields = FieldGroup.fieldsOf(kind.form(StudyContext.standalone(UsageUnit.HOURS)));
    Params texts = FormBinder.write(fields, Json.tree(kind.examples().get(0).input()));
    return fields.stream()
        .filter(field -> field.type() == Field.Type.NUMBER || field.type() == Field.Type.PERCENT)
        .filter(field -> FormBinder.counts(field, fields, texts))
        .map(Field::name)
        .toList();
  }

  /** The fields at fault once these of the kind's first example hold this number. */
  private static <I> List<String> refused(StudyKind<I, ?> kind, List<String> wrong, String number) {
    ObjectNode input = (ObjectNode) Json.tree(kind.examples().get(0).input());
    wrong.forEach(name -> Json.put(input, name, Json.parse(number)));
    try {
      Runs.run(kind, Json.bind(input, kind.inputType()), StudyContext.standalone(UsageUnit.HOURS));
      return List.of();
    } catch (Refusal refusal) {
      return refusal.problems().stream().map(Problem::field).toList();
    }
  }
}
