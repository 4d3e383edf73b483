package org.fleetlife.kind.findings;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.kind.examination.EventDetails;
import org.fleetlife.kind.examination.Stretch;
import org.fleetlife.model.life.trend.MeanCumulative;
import org.fleetlife.model.life.trend.Outlier;
import org.fleetlife.model.life.trend.UnitFactors;
import org.fleetlife.model.life.trend.Watch;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Texts;

/** The units that stop far more often than their type does at their ages. */
@API(status = INTERNAL)
public final class BadUnits {
  /** Stretches of unknown age are compared among themselves, on a scale beyond every true age. */
  private static final double UNKNOWN_AGE = 1e10;

  private static final double MANY_LONE = 0.25;
  private static final int MOST_NAMED = 3;
  private static final int MOST_DRAWN = 6;

  private final RecentLog log;
  private final List<Bad> bad = new ArrayList<>();

  /** The ratio allows for luck. */
  private record Bad(RecentLog.Watched unit, long stops, double expected, double ratio) {}

  public BadUnits(RecentLog log) {
    this.log = log;
    List<List<Watch>> watches =
        IntStream.range(0, log.units.size()).mapToObj(this::watches).toList();
    List<Watch> all = watches.stream().flatMap(List::stream).toList();
    if (log.units.size() < 2 || all.stream().allMatch(watch -> watch.failures() == 0)) {
      return;
    }
    MeanCumulative fleet = new MeanCumulative(all);
    List<Outlier> outliers = Outlier.find(all, fleet);
    if (outliers.isEmpty()) {
      return;
    }
    UnitFactors factors =
        UnitFactors.of(
            watches.stream()
                .mapToDouble(own -> own.stream().mapToInt(Watch::failures).sum())
                .toArray(),
            watches.stream()
                .mapToDouble(
                    own ->
                        own.stream()
                            .mapToDouble(watch -> fleet.at(watch.end()) - fleet.at(watch.entry()))
                            .sum())
                .toArray());
    for (Outlier outlier : outliers) {
      RecentLog.Watched unit = log.units.get(Integer.parseInt(outlier.unit()));
      if (unit.log().retirement().isEmpty()) {
        bad.add(
            new Bad(
                unit,
                outlier.failures(),
                outlier.expected(),
                factors.ratio((double) outlier.failures(), outlier.expected())));
      }
    }
    bad.sort(Comparator.comparingDouble(each -> -each.ratio));
  }

  public static BadUnits in(FleetLog log) {
    return new BadUnits(new RecentLog(log, Map.of(), new EventDetails()));
  }

  /** By serial: how many times the type's rate each bad unit can be expected to have. */
  public Map<String, Double> ratios() {
    return bad.stream().collect(Collectors.toMap(each -> each.unit.log().serial(), Bad::ratio));
  }

  public Optional<Finding> finding() {
    if (bad.isEmpty()) {
      return Optional.empty();
    }
    double extra =
        bad.stream().mapToDouble(each -> (each.ratio - 1) * each.expected).sum()
            * log.failuresPerStop(LoggedEvent.WHOLE_UNIT)
            / log.years();
    return Optional.of(
        Finding.of(
            Finding.BAD_UNITS,
            log,
            LoggedEvent.WHOLE_UNIT,
            bad.stream().map(each -> each.unit.log()).toList(),
            bad.get(0).ratio,
            extra,
            seen()
                + phantoms()
                + shared("They are all at %s.", Stretch.Owner::site)
                + shared(
                    "They are all of batch %s.", owner -> requireNonNullElse(owner.batch(), "")),
            new BarChart(
                "Stops of the worst units",
                "Failures within three days of each other are one stop.",
                "Stops",
                0,
                List.of("On record", "Expected"),
                bad.stream()
                    .limit(MOST_DRAWN)
                    .map(
                        each ->
                            new BarChart.Bar(
                                each.unit.log().serial(),
                                List.of((double) each.stops, Math.rint(10 * each.expected) / 10)))
                    .toList())));
  }

  private String seen() {
    Bad worst = bad.get(0);
    String counts =
        "%s had %s %s, where the type's rate would give %s."
            .formatted(
                worst.unit.log().serial(),
                Numbers.count(worst.stops, "stop"),
                log.period(),
                Numbers.format(worst.expected, 2));
    if (bad.size() == 1) {
      return "One of %s stops far more often than the rest. %s"
          .formatted(Numbers.count(log.units.size(), "unit"), counts);
    }
    return "%s of %s stop far more often than the rest: %s%s. %s"
        .formatted(
            Numbers.count(bad.size()),
            Numbers.count(log.units.size(), "unit"),
            bad.stream()
                .limit(MOST_NAMED)
                .map(each -> each.unit.log().serial())
                .collect(Collectors.joining(", ")),
            bad.size() > MOST_NAMED ? " and others" : "",
            counts);
  }

  /**
   * A serial that is mistyped makes a unit with one event, and such units lower the type's rate.
   */
  private String phantoms() {
    long lone = log.units.stream().filter(unit -> unit.log().events().size() == 1).count();
    double mean =
        log.units.stream().mapToInt(unit -> unit.log().events().size()).average().orElseThrow();
    return lone > MANY_LONE * log.units.size()
            && lone > 2 * log.units.size() * mean * Math.exp(-mean)
        ? " But %s have only one event in the whole log. If those are mistyped serials, the type's true rate is higher, and far less is at stake."
            .formatted(Numbers.count(lone, "unit"))
        : "";
  }

  /** Worth saying only of several units, and of what most of the fleet does not share. */
  private String shared(String sentence, Function<Stretch.Owner, String> trait) {
    String first = trait.apply(bad.get(0).unit.owner());
    long inFleet =
        log.units.stream().filter(unit -> trait.apply(unit.owner()).equals(first)).count();
    return bad.size() > 1
            && !first.isEmpty()
            && 2 * inFleet <= log.units.size()
            && bad.stream().allMatch(each -> trait.apply(each.unit.owner()).equals(first))
        ? " " + sentence.formatted(Texts.quoted(first))
        : "";
  }

  /** In days, a stretch of unknown age goes by the calendar, so that it meets the same seasons. */
  private List<Watch> watches(int place) {
    RecentLog.Watched unit = log.units.get(place);
    Set<Integer> stops =
        Arrays.stream(unit.stops(LoggedEvent.WHOLE_UNIT))
            .boxed()
            .collect(Collectors.toCollection(HashSet::new));
    List<Watch> watches = new ArrayList<>();
    double used = 0;
    for (Stretch row : unit.rows()) {
      boolean known =
          row.age() == Stretch.Age.KNOWN || (row.age() == Stretch.Age.MID_LIFE && !log.anyRenewal);
      double entry =
          known ? row.entry() : UNKNOWN_AGE + (log.usageUnit.metered() ? used : row.from());
      double end = known ? row.time() : entry + row.usage();
      used += row.usage();
      if (row.failed() && stops.remove(row.to())) {
        watches.add(new Watch(String.valueOf(place), entry, end, end));
      } else if (end > entry) {
        watches.add(new Watch(String.valueOf(place), entry, end));
      }
    }
    return watches;
  }
}
