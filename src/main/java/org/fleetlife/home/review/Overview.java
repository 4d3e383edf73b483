package org.fleetlife.home.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.home.spend.Measure;
import org.fleetlife.home.spend.Pareto;
import org.fleetlife.home.spend.Spend;
import org.fleetlife.home.spend.Spending;
import org.fleetlife.home.spend.Totals;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.findings.Finding;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** What a review says beside its advice: where the money goes, and what trouble the logs show. */
final class Overview {
  private static final int BARS = 10;
  private static final int MOST_NAMED = 3;

  /** A type with less of a year's total does not spoil the comparison of two years. */
  private static final double SHARE_THAT_MATTERS = 0.1;

  private final @Nullable String site;

  private final Map<Long, TypeOutlook> outlooks = new LinkedHashMap<>();

  /**
   * By the id of a type, its rows by the id of the component, or 0. They hold the present names.
   */
  private final Map<Long, Map<Long, ReviewItem>> rows = new HashMap<>();

  /** Outlooks of types that have since been voided are passed over. */
  Overview(Map<Long, TypeOutlook> stored, List<ReviewItem> items, @Nullable String site) {
    this.site = site;
    items.forEach(
        item ->
            rows.computeIfAbsent(item.typeId(), id -> new HashMap<>())
                .put(requireNonNullElse(item.componentId(), LoggedEvent.WHOLE_UNIT), item));
    stored.forEach(
        (type, outlook) -> {
          if (row(type, LoggedEvent.WHOLE_UNIT) != null) {
            outlooks.put(type, outlook);
          }
        });
  }

  /** Null for a review that is not done, has no types, or is from before reviews had one. */
  FleetReview.@Nullable YearSpend spend() {
    if (outlooks.isEmpty()) {
      return null;
    }
    Spending.Span span = outlooks.values().iterator().next().span();
    LocalDate from = span.last().minusYears(1).plusDays(1);
    return new FleetReview.YearSpend(
        span.first().isAfter(from) ? span.first() : from,
        span.last(),
        outlooks.values().stream().map(TypeOutlook::year).reduce(Totals.NONE, Totals::plus),
        span.coversYearBefore()
            ? outlooks.values().stream()
                .map(TypeOutlook::yearBefore)
                .reduce(Totals.NONE, Totals::plus)
            : null);
  }

  /** What the year's figures leave out, in sentences; empty where they are whole. */
  String remarks() {
    FleetReview.YearSpend spend = spend();
    if (spend == null) {
      return "";
    }
    Measure measure = Measure.bestFor(spend.year());
    Totals before = spend.yearBefore();
    return Phrases.sentences(
        outlooks.values().iterator().next().span().strays(),
        before == null
            ? ""
            : about(
                "The two years are not like for like, since the log covers only a part of them"
                    + " for %s.",
                type ->
                    type.partial()
                        && (measure.of(type.year()) > SHARE_THAT_MATTERS * measure.of(spend.year())
                            || measure.of(type.yearBefore())
                                > SHARE_THAT_MATTERS * measure.of(before))),
        about(
            "The year's failures have no " + measure.code() + " in the log, and so no bar, for %s.",
            type -> type.year().failures() > 0 && measure.of(type.year()) == 0));
  }

  /** What to know of the search for findings: that it failed or found none. Otherwise empty. */
  String searchNote() {
    String failed =
        about(
            "Fleetlife could not search for findings in the log of %s. The server's log has the"
                + " details.",
            type -> !type.searched());
    return failed.isEmpty() && !outlooks.isEmpty() && troubles().isEmpty()
        ? "No bad unit, comebacks after work or rising rate stands out. A short log, or one with"
            + " few failures, cannot show them."
        : failed;
  }

  /**
   * By type and component, where that makes more than one bar; then the dearest type that names few
   * components, in detail.
   */
  List<Pareto> paretos() {
    FleetReview.YearSpend spend = spend();
    if (spend == null) {
      return List.of();
    }
    Measure measure = Measure.bestFor(spend.year());
    Params year = Params.NONE.with("site", site).with("from", spend.from()).with("to", spend.to());
    List<Pareto.Part> parts = new ArrayList<>();
    outlooks.forEach((type, outlook) -> parts.addAll(parts(type, outlook, year)));
    Stream<Pareto> detail =
        outlooks.entrySet().stream()
            .filter(type -> type.getValue().detail() != null)
            .max(Comparator.comparingDouble(type -> measure.of(type.getValue().year())))
            .map(
                type -> detail(name(type.getKey()), requireNonNull(type.getValue().detail()), year))
            .stream();
    return Stream.concat(
            Stream.of(
                Pareto.of(
                    "By type and component",
                    "Equipment",
                    measure,
                    measure.of(spend.year()),
                    parts,
                    BARS,
                    false)),
            detail)
        .filter(pareto -> pareto.bars().size() > 1)
        .toList();
  }

  /** The most at stake first. */
  List<Trouble> troubles() {
    List<Trouble> all = new ArrayList<>();
    outlooks.forEach(
        (type, outlook) -> {
          for (Finding finding : outlook.findings()) {
            ReviewItem row = row(type, finding.componentId());
            if (row != null) {
              all.add(new Trouble(type, row.type(), row.component(), site, finding));
            }
          }
        });
    all.sort(Comparator.comparing(Trouble::finding, Finding.RANK));
    return all;
  }

  /** For each type whose upkeep clearly rises with age, its name and what was seen. */
  Map<String, String> risingUpkeep() {
    Map<String, String> notes = new TreeMap<>();
    outlooks.forEach(
        (type, outlook) ->
            Optional.ofNullable(outlook.upkeep()).ifPresent(note -> notes.put(name(type), note)));
    return notes;
  }

  private List<Pareto.Part> parts(long type, TypeOutlook outlook, Params year) {
    boolean alone = outlook.byComponent().size() == 1;
    List<Pareto.Part> parts = new ArrayList<>();
    for (Map.Entry<Long, Totals> component : outlook.byComponent().entrySet()) {
      ReviewItem row = row(type, component.getKey());
      if (row != null) {
        parts.add(
            new Pareto.Part(
                row.component() != null || alone
                    ? row.subject()
                    : row.type() + ", no component named",
                Pareto.filter(year.with("type", row.type()), Spend.By.COMPONENT, row.component()),
                component.getValue()));
      }
    }
    return parts;
  }

  private static Pareto detail(String type, TypeOutlook.Detail detail, Params year) {
    String title =
        detail.by() == Spend.By.WORD
            ? "%s: by the words in its notes"
            : "%s: the units that weigh most";
    return Pareto.of(
        title.formatted(type), detail.spend(), detail.by(), year.with("type", type), BARS);
  }

  /** A sentence that names the chosen types; empty where there are none. */
  private String about(String sentence, Predicate<TypeOutlook> chosen) {
    List<String> names =
        outlooks.entrySet().stream()
            .filter(type -> chosen.test(type.getValue()))
            .map(type -> Texts.quoted(name(type.getKey())))
            .toList();
    return names.isEmpty()
        ? ""
        : sentence.formatted(
            Texts.firstOf(names.size(), names.stream().limit(MOST_NAMED).toList()));
  }

  private String name(long type) {
    return requireNonNull(row(type, LoggedEvent.WHOLE_UNIT)).type();
  }

  private @Nullable ReviewItem row(long type, long component) {
    return rows.getOrDefault(type, Map.of()).get(component);
  }
}
