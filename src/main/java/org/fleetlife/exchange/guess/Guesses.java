package org.fleetlife.exchange.guess;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.exchange.cell.DateText;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.FileSample;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * What the mapping page preselects from a file's content. Nothing is read by a guess until a person
 * has sent that page.
 */
@API(status = INTERNAL)
public final class Guesses {
  public static final Guesses NONE = new Guesses();

  private static final String SERIAL = "serial";
  private static final String DATE = "date";

  private final Map<String, String> parameters = new TreeMap<>();
  private final Map<String, String> reasons = new HashMap<>();
  private final Map<String, Profile> profiles = new LinkedHashMap<>();

  /** By column, its first header, as far as the guesses have come. */
  private final Map<String, String> chosen = new HashMap<>();

  private Guesses() {}

  /** Once a mapping names any column, only the sheet is still guessed. */
  public static Guesses of(FileSample sample, List<Column> columns, Map<String, String> given) {
    Guesses guesses = new Guesses();
    if (sample.sheetsRead() > 1 && !given.containsKey(ReadOptions.SHEET)) {
      guesses.put(
          ReadOptions.SHEET,
          ReadOptions.ALL_SHEETS,
          "Several sheets hold such a table. Choose one if not all are meant.");
    }
    if (given.keySet().stream().noneMatch(name -> name.startsWith(ReadOptions.COLUMN))) {
      sample
          .cells()
          .forEach((header, cells) -> guesses.profiles.put(header, new Profile(header, cells)));
      guesses.chosen.putAll(sample.matched());
      guesses.guessColumns(
          columns.stream()
              .filter(column -> !given.containsKey(ReadOptions.VALUE + column.name()))
              .toList());
      guesses.parameters.keySet().removeIf(given::containsKey);
    }
    return guesses;
  }

  /** As an import takes them. */
  public Map<String, String> parameters() {
    return parameters;
  }

  /** By parameter, a sentence on why. */
  public Map<String, String> reasons() {
    return reasons;
  }

  private void guessColumns(List<Column> columns) {
    Set<String> all = columns.stream().map(Column::name).collect(Collectors.toSet());
    Set<String> required =
        columns.stream().filter(Column::required).map(Column::name).collect(Collectors.toSet());
    boolean log =
        columns.stream().anyMatch(column -> column.required() && column.type() == Column.Type.DATE);
    if (required.contains(DATE)) {
      guessDate();
    }
    if (required.contains(SERIAL)) {
      guessSerial(log);
    }
    if (required.contains("event") && !chosen.containsKey("event")) {
      Candidates.event(free())
          .ifPresent(
              found ->
                  choose(
                      "event", List.of(found), "Guessed: it holds a few codes for kinds of work."));
    }
    if (log && !required.contains("site")) {
      doubtSite();
    }
    if (all.containsAll(Set.of("meter", "usage_unit"))
        && !chosen.containsKey("meter")
        && !chosen.containsKey("usage_unit")) {
      put(
          ReadOptions.VALUE + "usage_unit",
          "days",
          "The file has no meter readings, so a new type counts calendar days.");
    }
    guessDowntimeUnit();
  }

  private void guessDate() {
    Profile named = profile(DATE);
    if (named != null && named.holdsDays()) {
      return;
    }
    Optional<Profile> found = Candidates.date(free());
    List<Profile> parts = Candidates.dateParts(List.copyOf(profiles.values()));
    if (!parts.isEmpty() && found.filter(Profile::holdsDays).isEmpty()) {
      choose(DATE, parts, "Guessed: these three hold a year, a month and a day.");
    } else if (found.isPresent()
        && (named == null || !named.holdsDates() || found.get().holdsDays())) {
      choose(DATE, List.of(found.get()), "Guessed: it holds dates.");
    }
  }

  private void guessSerial(boolean log) {
    Profile named = profile(SERIAL);
    if (named != null && (!log || Candidates.mayRepeat(named))) {
      return;
    }
    Optional<Profile> found = Candidates.serial(free(), log);
    Profile sheets = profiles.get(ReadOptions.SHEET_NAME);
    if (found.filter(Candidates::namesEquipment).isEmpty()) {
      if (named != null) {
        return;
      }
      if (log
          && sheets != null
          && sheets.values().size() > 1
          && !sheets.mostly(Guesses::isPeriod)) {
        choose(SERIAL, List.of(sheets), "Guessed: each sheet seems to be one unit's.");
        return;
      }
    }
    found.ifPresent(
        serial ->
            Candidates.parent(serial, free())
                .ifPresentOrElse(
                    parent ->
                        choose(
                            SERIAL,
                            List.of(parent, serial),
                            "Guessed: the same numbers come under several values of the first, so"
                                + " only both name a unit."),
                    () ->
                        choose(
                            SERIAL,
                            List.of(serial),
                            "Guessed: its values look like the names of units.")));
  }

  /** Where it happened is no unit's site, and would make a site of every street corner. */
  private void doubtSite() {
    Profile serial = profile(SERIAL);
    Profile site = profile("site");
    if (serial != null && site != null && serial.shareBeside(site, 3) > 1.0 / 3) {
      put(
          ReadOptions.COLUMN + "site",
          ReadOptions.IGNORE,
          Texts.quoted(site.header()) + " is not chosen: it changes from row to row of one unit.");
    }
  }

  private void guessDowntimeUnit() {
    Profile downtime = profile("downtime_hours");
    Profile start = profile(DATE);
    if (downtime == null || start == null) {
      return;
    }
    for (Profile end : profiles.values()) {
      Optional<String> unit =
          end.equals(start) || !end.holdsDays()
              ? Optional.empty()
              : DowntimeUnit.of(downtime, start, end);
      if (unit.isPresent()) {
        put(
            ReadOptions.UNIT + "downtime_hours",
            unit.get(),
            "Guessed: its numbers are the %s from %s to %s."
                .formatted(unit.get(), Texts.quoted(start.header()), Texts.quoted(end.header())));
        return;
      }
    }
  }

  /** A month, a year, or what a spreadsheet calls a sheet that nobody has named. */
  private static boolean isPeriod(String name) {
    return name.matches(
            "(?iu)(?:sheet|table|лист|аркуш|q|week|wk) ?\\d+(?: \\d{4})?|(?:19|20)\\d\\d")
        || Stream.of(name, name + " 2000")
            .anyMatch(text -> !DateText.parse(text).readings().isEmpty());
  }

  private @Nullable Profile profile(String column) {
    return profiles.get(chosen.get(column));
  }

  private List<Profile> free() {
    return profiles.values().stream()
        .filter(
            column ->
                !chosen.containsValue(column.header())
                    && !column.header().equals(ReadOptions.SHEET_NAME))
        .toList();
  }

  private void choose(String column, List<Profile> parts, String reason) {
    for (int place = 0; place < parts.size(); place++) {
      parameters.put(
          ReadOptions.nth(ReadOptions.COLUMN + column, place), parts.get(place).header());
      chosen.put(place == 0 ? column : column + place, parts.get(place).header());
    }
    reasons.put(ReadOptions.COLUMN + column, reason);
  }

  private void put(String parameter, String value, String reason) {
    parameters.put(parameter, value);
    reasons.put(parameter, reason);
  }
}
