package org.fleetlife.home.due;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Due items as all-day events of an iCalendar file (RFC 5545).
 *
 * @param depot a text that no other installation has, so that their events never share a UID
 */
record DueCalendar(String depot, Instant now, LocalDate today) {
  private static final int LINE_BYTES = 75;
  private static final List<String> HEAD =
      List.of(
          "BEGIN:VCALENDAR",
          "VERSION:2.0",
          "PRODID:-//Fleetlife//Due list//EN",
          "X-WR-CALNAME:Fleetlife due list");

  /**
   * A calendar must hold at least one component (RFC 5545, 3.6), so one with no event holds this.
   */
  private static final List<String> TIME_ZONE =
      List.of(
          "BEGIN:VTIMEZONE",
          "TZID:UTC",
          "BEGIN:STANDARD",
          "DTSTART:19700101T000000",
          "TZOFFSETFROM:+0000",
          "TZOFFSETTO:+0000",
          "END:STANDARD",
          "END:VTIMEZONE");

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  void write(Stream<DueItem> items, OutputStream out) throws IOException {
    try (Writer file = new BufferedWriter(new OutputStreamWriter(out, UTF_8))) {
      for (String line : HEAD) {
        file.write(folded(line));
      }
      boolean empty = true;
      for (Iterator<DueItem> each = items.iterator(); each.hasNext(); ) {
        for (String line : event(each.next())) {
          file.write(folded(line));
          empty = false;
        }
      }
      for (String line : empty ? TIME_ZONE : List.<String>of()) {
        file.write(folded(line));
      }
      file.write(folded("END:VCALENDAR"));
    }
  }

  /** Work that waits stands on today, where it is seen. Other work with no date is left out. */
  private List<String> event(DueItem item) {
    LocalDate day = item.dueDate();
    if (item.state().pressing() && (day == null || day.isBefore(today))) {
      day = today;
    }
    if (day == null) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    lines.add("BEGIN:VEVENT");
    lines.add("UID:" + uid(item));
    lines.add("DTSTAMP:" + STAMP.format(now));
    // Calendars replace an event only with one of a higher sequence.
    lines.add("SEQUENCE:" + now.getEpochSecond() / 60);
    lines.add("DTSTART;VALUE=DATE:" + day.format(DateTimeFormatter.BASIC_ISO_DATE));
    lines.add("DTEND;VALUE=DATE:" + day.plusDays(1).format(DateTimeFormatter.BASIC_ISO_DATE));
    lines.add(
        "SUMMARY:"
            + escaped(
                item.serial()
                    + ": "
                    + item.title()
                    + (item.state() == DueState.OVERDUE
                        ? " (" + item.stateLabel().toLowerCase(Locale.ROOT) + ")"
                        : "")));
    lines.add("DESCRIPTION:" + escaped(description(item)));
    String site = item.site();
    if (site != null) {
      lines.add("LOCATION:" + escaped(site));
    }
    lines.add("TRANSP:TRANSPARENT");
    lines.add("END:VEVENT");
    return lines;
  }

  /** The same for one job on one unit, whatever its date, its names or its study. */
  private UUID uid(DueItem item) {
    return UUID.nameUUIDFromBytes(
        (depot
                + "/"
                + item.unitId()
                + "/"
                + item.componentId()
                + "/"
                + item.work().code()
                + (item.scheduleId() == null ? "" : "/" + item.scheduleId())
                + (item.lotId() == null ? "" : "/" + item.lotId()))
            .getBytes(UTF_8));
  }

  private static String description(DueItem item) {
    DueRow row = DueRow.of(item);
    return Stream.of(
            item.type()
                + ", "
                + row.interval().text()
                + (item.scheduleId() == null
                    ? " (study " + item.studyId() + ")."
                    : " (fixed schedule)."),
            item.dueMeter() == null
                ? ""
                : "Due at meter " + row.meter() + " (" + row.meterWindow() + ").",
            item.dueDate() == null ? "" : "Window: " + row.opens() + " to " + row.closes() + ".",
            item.note())
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\;,]", "\\\\$0")
        .replaceAll("\\R", "\\\\n")
        .replaceAll("\\p{Cntrl}", " ");
  }

  /** A line holds 75 bytes, and goes on after a space. No character is cut in two. */
  private static String folded(String line) {
    StringBuilder text = new StringBuilder();
    int bytes = 0;
    for (int character : line.codePoints().toArray()) {
      int size = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
      if (bytes + size > LINE_BYTES) {
        text.append("\r\n ");
        bytes = 1;
      }
      text.appendCodePoint(character);
      bytes += size;
    }
    return text.append("\r\n").toString();
  }
}
