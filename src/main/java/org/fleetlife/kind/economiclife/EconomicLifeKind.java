package org.fleetlife.kind.economiclife;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** The age at which a whole unit should be replaced. */
@API(status = INTERNAL)
@Singleton
public final class EconomicLifeKind implements StudyKind<EconomicLifeInput, EconomicLifeResult> {
  public static final String ID = "economic-life";
  static final String QUESTION = "When should we replace these units?";

  static final Field PRICE =
      Field.amount("price", "Price of a new unit").hint("Today's, delivered and ready for work.");
  static final Field LOSS =
      Field.percent("yearlyLoss", "Yearly loss of value")
          .hint(
              "The share of its resale value that a unit loses each year: 100 if it cannot be"
                  + " sold.");

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Economic life",
        QUESTION,
        "From dates, costs and a price: the age at which a new unit becomes cheaper than an old"
            + " one, and the most that a repair may cost.",
        KindInfo.Topic.MAINTENANCE,
        9,
        1,
        false);
  }

  @Override
  public Class<EconomicLifeInput> inputType() {
    return EconomicLifeInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    return List.of(
        FieldGroup.of(
            "Buying and selling",
            PRICE,
            LOSS.optional().hint(LOSS.hint() + " It is needed unless a table gives resale values."),
            Field.percent("yearlyDiscount", "Discount rate")
                .initial("5")
                .hint("What money costs you a year, above inflation."),
            Field.number("presentLife", "Age at which units are retired today")
                .unit("years")
                .optional()
                .hint("Leave it empty to take it from the retirements on record.")),
        FieldGroup.folded(
            "Inflation, downtime and tolerance",
            Field.percent("inflation", "Yearly inflation")
                .optional()
                .hint("Brings the records' past costs to today's money."),
            Field.amount("downtimeCostPerHour", "Cost of an hour of downtime")
                .optional()
                .hint("Only if the recorded costs leave it out."),
            Phrases.toleranceField().optional()));
  }

  @Override
  public List<Example<EconomicLifeInput>> examples() {
    List<Double> upkeep =
        List.of(
            2000.0, 2600.0, 3500.0, 4700.0, 6200.0, 8100.0, 10_400.0, 13_100.0, 16_300.0, 20_000.0,
            24_200.0, 29_000.0);
    return List.of(
        new Example<>(
            "Synthetic: a van that is kept for twelve years",
            new EconomicLifeInput(
                60_000.0, 0.05, 0.2, null, upkeep, null, null, 12.0, 0.05, null, null)),
        new Example<>(
            "Synthetic: a forklift, with a dealer's resale values",
            new EconomicLifeInput(
                30_000.0,
                0.05,
                null,
                List.of(21_000.0, 16_500.0, 13_000.0, 10_500.0, 8500.0, 6500.0, 5000.0, 4000.0),
                upkeep.subList(0, 8),
                null,
                null,
                null,
                0.05,
                null,
                null)));
  }

  @Override
  public Optional<Dataset<EconomicLifeInput>> dataset() {
    return Optional.of(new YearDataset());
  }

  @Override
  public Outcome<EconomicLifeResult> run(EconomicLifeInput input, StudyContext context) {
    LifeStudy study = new LifeStudy(input, context.seed());
    EconomicLifeResult result = study.result();
    return Outcome.of(result, () -> new EconomicLifeReport(study, result).build());
  }
}
