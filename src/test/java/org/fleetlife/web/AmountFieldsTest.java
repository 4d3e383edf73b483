package org.fleetlife.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.StudyContext;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

/** Where "60.000" may well mean sixty thousand, a form asks. */
@QuarkusTest
class AmountFieldsTest {
  /** The parameters of a life are copied from a fit, and so may have any decimals. */
  private static final String ESTIMATES = "life\\..*|scale|mean|standardDeviation|mtbf";

  @Inject Kinds kinds;

  @Test
  void everyStudyAsksAboutItsMoneyAndItsUsage() {
    StudyContext context = StudyContext.standalone(UsageUnit.KM);
    List<Field> moneyOrUsage =
        kinds.all().stream()
            .flatMap(kind -> FieldGroup.fieldsOf(kind.form(context)).stream())
            .filter(field -> field.type() == Field.Type.NUMBER && !field.name().matches(ESTIMATES))
            .filter(
                field -> field.unit().equals("km") || field.name().matches("(?i).*(cost|price).*"))
            .toList();

    assertThat(moneyOrUsage).extracting(Field::name).contains("price", "presentInterval");
    assertThat(moneyOrUsage.stream().filter(field -> !field.amount()).map(Field::name)).isEmpty();
  }

  @Test
  void theExtensionThatAnInspectionGrantsIsAskedAbout() {
    Visitor visitor = Visitor.as(Api.as("engineer"));
    Map<String, String> typed = Map.of("kind", "check", "extension", "5.000");

    assertThat(visitor.submit(visitor.open("/events/new"), "Save", typed).expect(422).words())
        .contains("could mean 5000 or 5.");
  }
}
