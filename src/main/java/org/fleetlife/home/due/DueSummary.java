package org.fleetlife.home.due;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;
import org.jspecify.annotations.Nullable;

/** The due list in brief, for the home page. */
@ApplicationScoped
public class DueSummary {
  static final String NO_PLAN =
      "Nothing is scheduled yet. Units get their dates here once an engineer adds a fixed schedule,"
          + " or a manager approves a plan that was made from a type's records.";

  private final DueList list;
  private final Viewer viewer;

  DueSummary(DueList list, Viewer viewer) {
    this.list = list;
    this.viewer = viewer;
  }

  /** Adds the count in each state, and the most urgent rows if any are asked for. */
  public void addTo(Page page, int rows) {
    DueList.DueListing due = list.page(DueFilter.of(Params.NONE), new Paging(1, rows));
    page.add(
        Blocks.heading(
            "What is due",
            due.scheduled() ? List.of(Link.to("Open the due list", "/due")) : List.of()));
    if (!due.scheduled()) {
      page.add(DueBlocks.empty(NO_PLAN));
      return;
    }
    page.add(
        DueBlocks.counts(
            Arrays.stream(DueState.values())
                .filter(state -> state != DueState.UNKNOWN || due.count(state) > 0)
                .map(state -> figure(state, due.count(state)))
                .toList()));
    if (!due.items().isEmpty()) {
      page.add(DueBlocks.table(due.items(), true, viewer));
    }
  }

  /**
   * The work at a site, or at every site for null, that waits or comes within so many days; the
   * most urgent first. It needs no request.
   */
  public Stream<DueItem> work(@Nullable Long siteId, int withinDays) {
    return list.all(new DueFilter(null, siteId, null, withinDays, null));
  }

  private static Figure figure(DueState state, int count) {
    Cell value =
        new Cell(Numbers.count(count), (double) count, "/due?state=" + state.code(), state.tone());
    return Figure.of(state.label().toLowerCase(Locale.ROOT), value, "")
        .withNote(
            switch (state) {
              case OVERDUE -> "Past the window";
              case DUE -> "In the window now";
              case COMING -> "In the next " + DueFilter.USUAL_DAYS + " days";
              case UNKNOWN -> "Records fall short";
            });
  }
}
