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
  /** The limit first. */
  public List<Figure> figures() {
    return List.of(
        Figure.of("Repair limit", EconomicLifeReport.money(repairLimit), "")
            .withNote("above this, replacing is cheaper"),
        Figure.of("Replace", Cell.text(EconomicLifeReport.when(replaceIn)), "")
            .withNote(
                "it is %s years old; the economic life is %d"
                    .formatted(Cell.fixed(age, 1).text(), economicLife)));
  }

  /** What the limit means for a repair at hand. */
  public String advice() {
    String limit =
        replaceIn == 0
            ? "Replacing this unit is already cheaper than keeping it, even with no repair to pay"
                + " for."
            : "A repair may cost up to about %s before replacing this unit is cheaper."
                .formatted(LifeSentence.about(repairLimit));
    String resale =
        resaleValue == 0
            ? ""
            : " This assumes that it would sell for about %s as it stands. If the fault would lower its price, add that loss to the limit."
                .formatted(LifeSentence.about(resaleValue));
    String bad =
        upkeepRatio == 1
            ? ""
            : " It stops about %s times as often as its like, and its upkeep is raised to match."
                .formatted(Numbers.format(upkeepRatio, 2));
    return limit + resale + bad;
  }
}
