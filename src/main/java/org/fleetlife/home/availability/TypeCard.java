package org.fleetlife.home.availability;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** A type's availability and failure trend, in the words and bars of a card. */
public record TypeCard(
    Cell name,
    String units,
    String availability,
    String downtime,
    String rate,
    String earlier,
    Cell trend,
    List<Bar> bars,
    String caveat) {

  private static final int BAR_PITCH = 30;
  private static final int HEIGHT = 40;

  /** A quarter's failure rate, in a picture 240 wide and 40 high. */
  public record Bar(int x, int y, int height, boolean recent, String label) {}

  static TypeCard of(TypeAvailability type) {
    boolean timed = type.availability() != null;
    return new TypeCard(
        Cell.link(type.type(), "/types/" + type.typeId()),
        Numbers.count(type.units(), "unit"),
        Numbers.percent(type.availability()),
        timed ? Numbers.format(type.downtimeHours()) + " h down" : "No downtime logged",
        Numbers.format(type.failureRate(), 3),
        type.earlierFailureRate() == null
            ? "No records the year before"
            : Numbers.format(type.earlierFailureRate(), 3) + " the year before",
        switch (type.trend()) {
          case RISING -> Cell.badge("Failures rising", Tone.BAD);
          case FALLING -> Cell.badge("Failures falling", Tone.GOOD);
          case NO_CLEAR_CHANGE -> Cell.badge("No clear change", Tone.NEUTRAL);
          case UNKNOWN -> Cell.badge("Too few records", Tone.NEUTRAL);
        },
        bars(type.quarterlyRates()),
        timed && type.failuresWithoutDowntime() > 0
            ? "No downtime is logged for "
                + Numbers.count(type.failuresWithoutDowntime())
                + " of "
                + Numbers.count(type.failures(), "failure")
                + ", so availability may be lower."
            : "");
  }

  private static List<Bar> bars(List<@Nullable Double> rates) {
    double highest =
        rates.stream().mapToDouble(rate -> requireNonNullElse(rate, 0.0)).max().orElse(0);
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; i < rates.size(); i++) {
      Double rate = rates.get(i);
      if (rate != null) {
        int height = rate == 0 ? 1 : Math.max(2, (int) Math.round(HEIGHT * rate / highest));
        LocalDate end = Dates.today().minusDays((long) (rates.size() - 1 - i) * Tally.QUARTER_DAYS);
        bars.add(
            new Bar(
                i * BAR_PITCH,
                HEIGHT - height,
                height,
                i >= Tally.YEAR_QUARTERS,
                Numbers.format(rate, 3) + " in the 13 weeks to " + end));
      }
    }
    return bars;
  }
}
