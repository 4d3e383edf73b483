package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.kind.economiclife.EconomicLifeResult.UnitVerdict;
import org.fleetlife.model.replacement.CostByAge;
import org.fleetlife.model.replacement.LifeEstimate;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.report.Listing;

/** The words, figures and tables of an economic-life study. */
record EconomicLifeReport(LifeStudy study, EconomicLifeResult result) {
  private static final List<Double> FACTORS = List.of(0.75, 1.0, 1.25);
  private static final List<String> LISTED_LOSSES =
      List.of("Value lost a quarter slower", "Resale as given", "Value lost a quarter faster");
  private static final int MOST_UNITS = 20;

  Report build() {
    List<Table> tables = new ArrayList<>();
    if (study.hasEstimate()) {
      tables.add(otherGuesses());
      tables.add(byAge());
    }
    if (result.economicLife() != null && !result.units().isEmpty()) {
      tables.add(firstToGo());
    }
    return new Report(
        new LifeSentence(study, result).text(),
        study.hasEstimate() ? Tone.GOOD : Tone.CAUTION,
        study.hasEstimate() ? figures() : List.of(),
        new EconomicLifeCharts(study, result).all(),
        tables,
        method());
  }

  private List<Figure> figures() {
    LifeEstimate estimate = study.estimate();
    List<Figure> figures = new ArrayList<>();
    List<Integer> window = result.window();
    int age = window == null ? estimate.atLeast() : estimate.costs().bestAge();
    if (window == null) {
      figures.add(Figure.of("Keep at least until", Cell.count(age), "years"));
    } else {
      Figure life = Figure.of("Economic life", Cell.count(age), "years");
      figures.add(
          study.draws.isEmpty()
              ? life
              : life.within(estimate.bounds().low(), estimate.bounds().high(), "90% bounds"));
      figures.add(
          Figure.of("Window", Cell.text(window.get(0) + "–" + window.get(1)), "years")
              .withNote("within " + Numbers.percent(study.tolerance) + " of the best"));
    }
    figures.add(
        Figure.of("Cost a year", money(estimate.costs().annual(age)), "")
            .withNote("for each unit, at " + LifeSentence.years(age)));
    if (result.presentLife() != null) {
      figures.add(
          Figure.of("Retired today at", Cell.fixed(result.presentLife(), 1), "years")
              .withNote(study.input.presentLife() == null ? "half are gone by then" : "as given"));
    }
    if (result.savingPerUnit() != null) {
      boolean whole = result.savingPerYear() != null;
      figures.add(
          Figure.of(
                  "Saving a year",
                  money(requireNonNullElse(result.savingPerYear(), result.savingPerUnit())),
                  "")
              .withNote(
                  whole
                      ? "in the long run, on " + Numbers.count(result.units().size(), "unit")
                      : "in the long run, for each unit"));
    }
    if (window == null && result.chanceOfTurn() != null) {
      figures.add(
          Figure.of("Chance of a turn", Cell.percent(result.chanceOfTurn()), "")
              .withNote(
                  "before "
                      + LifeSentence.years(study.upkeep.length)
                      + "; a life is named from 90%"));
    }
    return figures;
  }

  private Table otherGuesses() {
    Double loss = study.input.yearlyLoss();
    double price = requireNonNull(study.input.price());
    Listing<Double> prices =
        new Listing<>("How far the answer moves with the price and the loss of value", FACTORS)
            .column("Price", factor -> Cell.text(money(factor * price).text()));
    for (double lost : FACTORS) {
      prices.column(
          loss == null
              ? LISTED_LOSSES.get(FACTORS.indexOf(lost))
              : "Losing " + Numbers.percent(Math.min(1, lost * loss)) + " a year",
          factor -> answerAt(factor, lost));
    }
    return prices.withNote(
        "Both are guesses, so each is made a quarter lower and a quarter higher. The study's"
            + " own answer is in the middle.");
  }

  private Cell answerAt(double priceFactor, double lossFactor) {
    LifeEstimate other =
        LifeEstimate.of(
            LifeStudy.ownership(study.input, priceFactor, lossFactor), study.upkeep, study.draws);
    Integer life = other.life();
    return Cell.text(
        life == null
            ? "At least " + LifeSentence.years(other.atLeast())
            : LifeSentence.years(life));
  }

  private Table byAge() {
    CostByAge costs = study.estimate().costs();
    FleetYears fleet = study.fleet;
    double least = costs.annual(costs.bestAge());
    Listing<Integer> ages =
        new Listing<>("Age by age", IntStream.rangeClosed(1, costs.lastAge()).boxed().toList())
            .column("Age", age -> Cell.text(LifeSentence.years(age)));
    if (fleet != null) {
      ages.column("Units watched", age -> Cell.count(fleet.history.unitsAt(age)))
          .column("Recorded upkeep", age -> money(fleet.history.recorded(age)));
    }
    String upkeep = fleet == null ? "Upkeep in that year" : "Smoothed upkeep";
    return ages.column(upkeep, age -> money(costs.upkeepIn(age)))
        .column("Resale value", age -> money(costs.ownership().resaleAt(age)))
        .column("Cost a year if replaced then", age -> money(costs.annual(age)))
        .column(
            "Above the least (%)",
            age -> Cell.fixed(least > 0 ? 100 * (costs.annual(age) / least - 1) : Double.NaN, 1))
        .table();
  }

  private Table firstToGo() {
    List<UnitVerdict> rows =
        result.units().stream()
            .sorted(
                Comparator.comparingInt((UnitVerdict unit) -> requireNonNull(unit.replaceIn()))
                    .thenComparingDouble(unit -> -unit.age()))
            .limit(MOST_UNITS)
            .toList();
    return new Listing<>("The first units to go", rows)
        .column("Unit", unit -> Cell.text(unit.serial()))
        .column("Age (years)", unit -> Cell.fixed(unit.age(), 1))
        .column("Upkeep, times the usual", unit -> Cell.fixed(unit.upkeepRatio(), 1))
        .column("Replace", unit -> Cell.text(when(requireNonNull(unit.replaceIn()))))
        .column("Repair limit", unit -> money(requireNonNull(unit.repairLimit())))
        .withNote(
            (rows.size() < result.units().size()
                    ? "The first %d of %s, on the study's day. Its result as JSON holds them all."
                        .formatted(rows.size(), Numbers.count(result.units().size(), "unit"))
                    : "On the study's day.")
                + " A limit takes the unit to sell for its resale value unrepaired. Before"
                + " scrapping one, add that value.");
  }

  static String when(int years) {
    return years == 0 ? "Now" : "In " + LifeSentence.years(years);
  }

  /** Whole money, unless the amounts are in thousands or millions. */
  static Cell money(double amount) {
    return Math.abs(amount) < 10 ? Cell.number(amount) : Cell.fixed(amount, 0);
  }

  private List<String> method() {
    List<String> method = new ArrayList<>();
    method.add(
        "Keeping a unit for n years costs its price and its upkeep, less what it then sells for."
            + " All of that is discounted, and spread evenly over those years. The economic life is"
            + " the n that makes this cost least. Each unit is taken to be followed by one like it,"
            + " at the same price in today's money.");
    if (study.fleet != null && study.hasEstimate()) {
      method.add(
          "Old units are often used less, and so look cheap by the year. The upkeep in a year of"
              + " age is therefore its cost for each unit of usage, times the fleet's mean usage a"
              + " year. It is smoothed by a Poisson regression on the age and its logarithm, over"
              + " the ages at which three units were watched.");
      method.add(
          study.inflation == 0
              ? "Past costs are taken as they were paid, with no allowance for inflation."
              : "Past costs are brought to today's money at an inflation of %s a year."
                  .formatted(Numbers.percent(study.inflation)));
      method.add(
          "The curve is fitted again 1,000 times, with the units weighted at random. A life is"
              + " named only if 90% of these draws are cheapest before the last age seen.");
      method.add(
          "A unit's repair limit is what keeping it for the best number of years gains over selling"
              + " it now and buying another. Its age counts to the nearest year, and the upkeep of"
              + " a unit that stops far more often than its like is raised in proportion.");
    }
    return method;
  }
}
