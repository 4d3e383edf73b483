package org.fleetlife.home.due;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;

/** Searches the windows of the whole fleet. */
@ApplicationScoped
class DueList {
  private final DueIndex index;
  private final Sql sql;

  DueList(DueIndex index, Sql sql) {
    this.index = index;
    this.sql = sql;
  }

  /**
   * One page of the due list.
   *
   * @param scheduled whether any approved plan applies to any type
   * @param counts for the whole list, in every state whichever was asked for
   */
  public record DueListing(
      boolean scheduled,
      Map<DueState, Integer> counts,
      List<DueItem> items,
      int page,
      int size,
      boolean hasNext) {
    int count(DueState state) {
      return counts.getOrDefault(state, 0);
    }
  }

  private record Found(List<Window> first, Map<DueState, Integer> counts) {}

  DueListing page(DueFilter filter, Paging paging) {
    Map<Long, List<Window>> types = index.current();
    int skipped = (paging.page() - 1) * paging.size();
    Found found = find(types, filter, skipped + paging.size() + 1);
    Paged<Window> page = paging.cut(found.first().stream().skip(skipped).toList());
    return new DueListing(
        !types.isEmpty(),
        found.counts(),
        items(page.items()).toList(),
        page.page(),
        page.size(),
        page.hasNext());
  }

  /** The whole list. The stream needs no database. */
  Stream<DueItem> all(DueFilter filter) {
    return items(find(index.current(), filter, Integer.MAX_VALUE).first());
  }

  Stream<DueItem> items(List<Window> windows) {
    LocalDate today = Dates.today();
    Map<Long, String> sites = siteNames(windows.stream().map(window -> window.unit().siteId()));
    return windows.stream()
        .map(window -> DueItem.of(window, sites.get(window.unit().siteId()), today));
  }

  Map<Long, String> siteNames(Stream<Long> ids) {
    return sql
        .list(
            "select id, name from site where id = any (?)",
            row -> Map.entry(row.getLong(1), row.getString(2)),
            (Object) ids.distinct().toArray(Long[]::new))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The first of the whole list are among the first of each type. */
  private static Found find(Map<Long, List<Window>> types, DueFilter filter, int most) {
    Integer within = filter.withinDays();
    int horizon = within == null ? Window.NO_DAY : (int) Dates.today().toEpochDay() + within;
    Long site = filter.siteId();
    Map<DueState, Integer> counts = new EnumMap<>(DueState.class);
    Arrays.stream(DueState.values()).forEach(state -> counts.put(state, 0));
    List<Window> first = new ArrayList<>();
    types.forEach(
        (type, windows) -> {
          if (filter.typeId() != null && !type.equals(filter.typeId())) {
            return;
          }
          int from = 0;
          for (DueState state : DueState.values()) {
            List<Window> found = windows.subList(from, end(windows, state));
            from += found.size();
            if (site != null || state == DueState.COMING) {
              found =
                  found.stream()
                      .filter(
                          window ->
                              !window.opensAfter(horizon)
                                  && (site == null || window.unit().siteId() == site))
                      .toList();
            }
            counts.merge(state, found.size(), Integer::sum);
            if (filter.state() == null || filter.state() == state) {
              first.addAll(found.subList(0, Math.min(most, found.size())));
            }
          }
        });
    Collections.sort(first);
    return new Found(first.subList(0, Math.min(most, first.size())), counts);
  }

  /** Where the windows of this state end in a sorted list. */
  private static int end(List<Window> sorted, DueState state) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted.get(middle).state().compareTo(state) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
