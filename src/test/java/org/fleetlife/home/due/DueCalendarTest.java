package org.fleetlife.home.due;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.home.due.UnitWindowsTest.TODAY;
import static org.fleetlife.home.due.UnitWindowsTest.metered;
import static org.fleetlife.home.due.UnitWindowsTest.reading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.home.due.job.Marks;
import org.fleetlife.home.due.job.UnitWindows;
import org.fleetlife.home.due.job.Window;
import org.junit.jupiter.api.Test;

class DueCalendarTest {
  @Test
  void waitingWorkStandsOnTodayAndKeepsItsUidWhenItMoves() throws IOException {
    String overdue = file("a", metered(100, reading(0, 2000)));
    String coming = file("a", metered(50, reading(0, 500)));
    assertThat(overdue)
        .contains(
            "DTSTART;VALUE=DATE:20240601\r\nDTEND;VALUE=DATE:20240602\r\n",
            "SUMMARY:T-1: Overhaul (overdue)\r\n");
    assertThat(coming).contains("DTSTART;VALUE=DATE:20240721\r\n");
    assertThat(uid(coming))
        .isEqualTo(uid(overdue))
        .isNotEqualTo(uid(file("b", metered(50, reading(0, 500)))));
  }

  @Test
  void comingWorkWithNoDateIsLeftOutAndTheCalendarStillHoldsAComponent() throws IOException {
    assertThat(file("a", metered(null, reading(0, 10))))
        .startsWith("BEGIN:VCALENDAR\r\n")
        .endsWith("END:STANDARD\r\nEND:VTIMEZONE\r\nEND:VCALENDAR\r\n")
        .contains("BEGIN:VTIMEZONE\r\nTZID:", "DTSTART:", "TZOFFSETFROM:", "TZOFFSETTO:")
        .doesNotContain("VEVENT");
  }

  @Test
  void namesStayTextAndLinesAreFoldedBetweenCharacters() throws IOException {
    String letters = "Депо🚚".repeat(30);
    Window window =
        new UnitWindows(
                List.of(UnitWindowsTest.schedule(1, UsageUnit.KM, null, null)), Marks.NONE, TODAY)
            .of(UnitWindowsTest.unit(true, 50, reading(0, 500)))
            .get(0);
    String file = file("a", DueItem.of(window, "a,b;c\\d\r\nEND:VEVENT\u0007" + letters, TODAY));
    assertThat(file.split("\r\n"))
        .allMatch(line -> line.getBytes(UTF_8).length <= 75)
        .containsOnlyOnce("END:VEVENT");
    assertThat(file.replace("\r\n ", ""))
        .contains("LOCATION:a\\,b\\;c\\\\d\\nEND:VEVENT " + letters + "\r\n");
  }

  private static String uid(String file) {
    return file.lines().filter(line -> line.startsWith("UID:")).findFirst().orElseThrow();
  }

  private static String file(String depot, DueItem item) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new DueCalendar(depot, Instant.parse("2024-06-01T08:00:00Z"), TODAY)
        .write(Stream.of(item), out);
    return out.toString(UTF_8);
  }
}
