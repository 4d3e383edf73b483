package org.fleetlife.home.due;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.home.due.job.DueIndex;
import org.fleetlife.home.due.job.Window;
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
   * @param scheduled whether any approved plan or fixed schedule applies to any type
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
    List<DueIndex.Shelf> types = index.current();
    Found found = find(types, filter, paging.page() * paging.size() + 1);
    Paged<Window> page = paging.slice(found.first());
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

  private Map<Long, String> siteNames(Stream<Long> ids) {
    return sql.byId(
        "select id, name from site where id = any (?)",
        row -> row.getString(2),
        (Object) ids.distinct().toArray(Long[]::new));
  }

  /** The first of the whole list are among the first of each shelf. */
  private static Found find(List<DueIndex.Shelf> shelves, DueFilter filter, int most) {
    Integer within = filter.withinDays();
    int horizon = within == null ? Window.NO_DAY : (int) Dates.today().toEpochDay() + within;
    boolean narrowed = filter.siteId() != null || filter.work() != null;
    Map<DueState, Integer> counts = new EnumMap<>(DueState.class);
    Arrays.stream(DueState.values()).forEach(state -> counts.put(state, 0));
    List<Window> first = new ArrayList<>();
    for (DueIndex.Shelf shelf : shelves.stream().filter(filter::allows).toList()) {
      int from = 0;
      for (DueState state : DueState.values()) {
        List<Window> all = shelf.windows().subList(from, end(shelf.windows(), state));
        from += all.size();
        int wanted = filter.state() == null || filter.state() == state ? most : 0;
        int count = 0;
        if (narrowed || state == DueState.COMING) {
          for (Window window : all) {
            if (!window.opensAfter(horizon) && filter.allows(window) && count++ < wanted) {
              first.add(window);
            }
          }
        } else {
          count = all.size();
          first.addAll(all.subList(0, Math.min(wanted, count)));
        }
        counts.merge(state, count, Integer::sum);
      }
    }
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
