package org.fleetlife.exchange.guess;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlife.exchange.cell.DateText;

/** Finds the likeliest column for a date, a serial or an event among those that are still free. */
final class Candidates {
  private static final Pattern HAPPENED =
      Pattern.compile(
          "start\\w*|report\\w*|open\\w*|fail\\w*|occur\\w*|beg[iau]n\\w*|down|out|raised|event|incident|відмов\\p{L}*|отказ\\p{L}*|почат\\p{L}*|начал\\p{L}*");
  private static final Pattern ENDED =
      Pattern.compile("fix\\w*|end\\w*|finish\\w*|clos\\w*|complet\\w*|return\\w*|back");
  private static final Pattern OTHER_DATE =
      Pattern.compile(
          "install\\w*|commission\\w*|purchas\\w*|built|prod|decom\\w*|due|plan\\w*|target|sched\\w*|next|warranty|modif\\w*|updat\\w*|print\\w*|export\\w*");
  private static final List<Pattern> DATE_PARTS =
      Stream.of("year|yr|yyyy|рік|год", "month|mon|mo|mm|місяць|месяц", "day|dd|день|число")
          .map(Pattern::compile)
          .toList();

  private static final String EQUIPMENT =
      "asset|unit|equip|equipment|eq|machine|vehicle|veh|node|serial|tag|bus|truck|car|tram|loco|station|turbine|pump|engine|aircraft|tail|device|plate|reg|vin|fleet|floc";
  private static final String NUMBER = "id|no|nr|num|number|code";
  private static final Pattern NAMES_EQUIPMENT =
      Pattern.compile("(?:" + EQUIPMENT + ")(?:" + NUMBER + ")?");
  private static final Pattern NAMES_NUMBER =
      Pattern.compile("(?:" + EQUIPMENT + ")?(?:" + NUMBER + ")");
  private static final Pattern NO_SERIAL =
      Pattern.compile(
          "type|class|model|order|wo|job|ticket|status|cost|price|hours?|count|route|part|fault|failure|cause|priority|description|user|crew|operator|driver");

  /** Within these, numbers start again. Sites are not among them, as units move between those. */
  private static final Pattern PARENT =
      Pattern.compile(
          "(?:system|line|plant|building|cluster|farm|ship|train)(?:" + NUMBER + "|name)?");

  private static final Pattern EVENT =
      Pattern.compile(
          "incident|preventive|preventative|corrective|planned|unplanned|order|action|(?:pm|job|work|workorder|order|wo|maint|maintenance|repair|activity|task|incident|event|service)(?:type|class|kind|category|code)");

  /** Over the kinds of orders, or over their numbers. */
  private static final Pattern ORDER = Pattern.compile("order|incident");

  private static final int LONGEST_SERIAL = 30;
  private static final int FEW_ROWS = 20;

  private Candidates() {}

  /** The day on which things happened varies most, and comes before the day on which they ended. */
  static Optional<Profile> date(List<Profile> free) {
    return best(
        free.stream()
            .filter(
                column ->
                    column.isMostlyFilled() && !column.says(OTHER_DATE) && column.holdsDates()),
        column ->
            (column.holdsDays() ? 8 : 0)
                + (column.says(HAPPENED) ? 2 : 0)
                - (column.says(ENDED) ? 2 : 0)
                + Math.round(2 * column.variety()) / 2.0);
  }

  /** The year, the month and the day; or none. */
  static List<Profile> dateParts(List<Profile> all) {
    List<Profile> parts =
        DATE_PARTS.stream()
            .flatMap(
                word ->
                    all.stream()
                        .filter(
                            column ->
                                column.says(word)
                                    && !column.says(OTHER_DATE)
                                    && !column.says(ENDED))
                        .limit(1))
            .distinct()
            .toList();
    boolean fit =
        parts.size() == DATE_PARTS.size()
            && parts.get(0).mostly(year -> DateText.of(year, "1", "1") != null)
            && parts.get(1).mostly(month -> DateText.of("2000", month, "1") != null)
            && parts.get(2).mostly(day -> DateText.of("2000", "1", day) != null);
    return fit ? parts : List.of();
  }

  /** {@code inLog}: the file has many rows for each unit, so that serials repeat. */
  static Optional<Profile> serial(List<Profile> free, boolean inLog) {
    return best(
        free.stream()
            .filter(column -> column.isMostlyFilled() && !column.says(NO_SERIAL))
            .filter(column -> inLog ? mayRepeat(column) : column.variety() == 1)
            .filter(column -> column.mostly(text -> text.length() <= LONGEST_SERIAL))
            .filter(
                column ->
                    namesEquipment(column)
                        || (looksLikeSerials(column) && (!inLog || column.variety() < 1)))
            .filter(column -> !column.holdsDays()),
        column ->
            (namesEquipment(column) ? 4 : 0)
                + (column.says(NAMES_NUMBER) ? 2 : 0)
                + (looksLikeSerials(column) ? 1 : 0)
                + column.variety() / 2);
  }

  static boolean namesEquipment(Profile column) {
    return column.says(NAMES_EQUIPMENT);
  }

  /** In a few rows, no unit need come twice. */
  static boolean mayRepeat(Profile column) {
    return column.variety() < 1 || column.cells().size() < FEW_ROWS;
  }

  /** The column within whose values the serials start again, as stations do on each line. */
  static Optional<Profile> parent(Profile serial, List<Profile> free) {
    return free.stream()
        .filter(column -> column.isHeaded(PARENT) && column.isMostlyFilled())
        .filter(
            column ->
                column.values().size() <= serial.values().size()
                    && serial.shareBeside(column, 2) >= 0.1)
        .findFirst();
  }

  static Optional<Profile> event(List<Profile> free) {
    return best(
        free.stream()
            .filter(
                column -> column.isHeaded(EVENT) && column.isMostlyFilled() && !column.holdsDates())
            .filter(
                column ->
                    column.variety() <= 0.5
                        || (column.cells().size() < 5 * FEW_ROWS && !column.isHeaded(ORDER))),
        column -> -column.variety());
  }

  private static boolean looksLikeSerials(Profile column) {
    return column.mostly(text -> text.matches("\\p{L}{1,8}[-_ ]?\\d[-\\p{L}\\d]*"));
  }

  /** Of equals, the first. */
  private static Optional<Profile> best(Stream<Profile> columns, ToDoubleFunction<Profile> score) {
    return columns.reduce(
        (first, next) -> score.applyAsDouble(next) > score.applyAsDouble(first) ? next : first);
  }
}
