package org.fleetlife.home.due;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.history.Doubt;
import org.fleetlife.home.due.job.Window;
import org.fleetlife.report.Numbers;

/** The note of a due item. */
final class DueNotes {
  private static final int OLD_READING_DAYS = 90;

  private DueNotes() {}

  static String withDoubts(String note, List<Doubt> doubts) {
    return doubts.isEmpty()
        ? note
        : Stream.concat(
                doubts.stream().map(Doubt::message).filter(words -> !note.contains(words)),
                Stream.of(note))
            .distinct()
            .collect(Collectors.joining(" "))
            .strip();
  }

  static String onReadings(Window window, LocalDate today) {
    LocalDate readOn = window.unit().readOn();
    long days = readOn == null ? 0 : today.toEpochDay() - readOn.toEpochDay();
    return Stream.of(
            days > OLD_READING_DAYS
                ? "The last reading is " + Numbers.count(days, "day") + " old."
                : "",
            window.note(),
            DueItem.meterAt(window, window.ages().earliest()) == null
                ? "The window opened before its meter was replaced."
                : "")
        .filter(note -> !note.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
