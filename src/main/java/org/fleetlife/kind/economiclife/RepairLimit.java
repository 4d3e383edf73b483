package org.fleetlife.kind.economiclife;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;

/**
 * Where one unit stands today, by the economic life that is approved for its type.
 *
 * @param age in years
 * @param upkeepRatio 1 unless the study found it to be a bad unit
 * @param replaceIn in whole years; 0 means now
 * @param repairLimit a repair that costs more is not worth making
 * @param resaleValue what the limit takes the unit to sell for as it stands
 */
@API(status = INTERNAL)
public record RepairLimit(
    long studyId,
    int economicLife,
    double age,
    double upkeepRatio,
    int replaceIn,
    double repairLimit,
    double resaleValue) {
  /** The limit where the fault leaves nothing to sell, so that the other choice is to scrap it. */
  public double scrapLimit() {
    return repairLimit + resaleValue;
  }

  /** The limits first. */
  public List<Figure> figures() {
    Figure limit = Figure.of("Repair limit", EconomicLifeReport.money(repairLimit), "");
    Figure replace =
        Figure.of("Replace", Cell.text(EconomicLifeReport.when(replaceIn)), "")
            .withNote(
                "it is %s years old; the economic life is %d"
                    .formatted(Cell.fixed(age, 1).text(), economicLife));
    return resaleValue == 0
        ? List.of(limit.withNote("above this, replacing is cheaper"), replace)
        : List.of(
            Figure.of("Limit before scrapping", EconomicLifeReport.money(scrapLimit()), "")
                .withNote("if nobody would buy it unrepaired"),
            limit.withNote(
                "only if it sells for %s unrepaired".formatted(LifeSentence.about(resaleValue))),
            replace);
  }

  /** Where a cost stands against the limits, in a few words. */
  public String judge(double cost) {
    if (cost <= repairLimit) {
      return "its cost is within today's limit";
    }
    return cost <= scrapLimit()
        ? "its cost is above today's limit, but cheaper than scrapping"
        : "its cost is above today's limit";
  }

  /** What the limits mean for a repair at hand. */
  public String advice() {
    String bad =
        upkeepRatio == 1
            ? ""
            : " It stops about %s times as often as its like, and its upkeep is raised to match."
                .formatted(Numbers.format(upkeepRatio, 2));
    return (replaceIn == 0 ? whenDue() : whileKept()) + bad;
  }

  private String whenDue() {
    String due =
        "Replacing this unit is already cheaper than keeping it, even with no repair to pay for.";
    return resaleValue == 0
        ? due
        : due
            + " A repair pays only by what it adds to its price, which is about %s in working order."
                .formatted(LifeSentence.about(resaleValue));
  }

  /** The higher limit comes first: a young unit's own is low just because it would sell well. */
  private String whileKept() {
    String repair =
        "A repair may cost up to about %s before scrapping this unit is cheaper."
            .formatted(LifeSentence.about(scrapLimit()));
    return resaleValue == 0
        ? repair
        : repair
            + " If it can be sold unrepaired, take its price off that: at its usual value of about %s, the limit is about %s."
                .formatted(LifeSentence.about(resaleValue), LifeSentence.about(repairLimit));
  }
}
