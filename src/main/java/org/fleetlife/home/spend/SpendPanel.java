package org.fleetlife.home.spend;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.TypePanel;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** On a type's page: its last year against the one before, and where its money goes. */
@Singleton
class SpendPanel implements TypePanel {
  private static final int BARS = 12;
  private static final String ANCHOR = "#spend";

  private final Spending spending;
  private final UnitLogs logs;
  private final HeavyWork work;
  private final Viewer viewer;

  SpendPanel(Spending spending, UnitLogs logs, HeavyWork work, Viewer viewer) {
    this.spending = spending;
    this.logs = logs;
    this.work = work;
    this.viewer = viewer;
  }

  @Override
  public int order() {
    return 0;
  }

  /** A long log is summed only when someone chooses how. */
  @Override
  public void addTo(Page page, EquipmentType type) {
    Params query = Params.query();
    Spend.By chosen = query.coded("by", Spend.By.class);
    boolean waits = chosen == null && logs.areMany(type.id);
    Spending.Span span = waits ? null : spending.span(List.of(type.id)).orElse(null);
    if (span == null && !waits) {
      return;
    }
    Spend.By by = chosen != null || waits ? chosen : likeliest(type);
    boolean lastYear = query.flag("lastYear");
    List<Link> actions = new ArrayList<>();
    if (by == Spend.By.WORD && viewer.setsUpFleet()) {
      actions.add(Link.to("Hide or join words", type.path() + "/words"));
    }
    page.add(Templates.anchor(ANCHOR.substring(1)))
        .add(Blocks.heading("Where the money goes", actions));
    if (span != null) {
      Totals year = spending.total(Spending.Events.yearTo(type.id, null, span.last()));
      Totals before =
          span.coversYearBefore()
              ? spending.total(Spending.Events.yearTo(type.id, null, span.last().minusYears(1)))
              : null;
      page.add(
              Blocks.text(
                  "These figures are for the year to %s. %s".formatted(span.last(), span.strays())))
          .add(Blocks.figures(year.figures(before)));
    }
    page.add(
        Blocks.tabs(
            "Split by",
            Arrays.stream(Spend.By.values())
                .map(
                    each ->
                        new Link(
                            "By " + each.code(),
                            query.with("by", each).appendedTo(type.path()) + ANCHOR,
                            each == by))
                .toList()));
    if (span != null && by != null) {
      Spending.Events events =
          lastYear
              ? Spending.Events.yearTo(type.id, null, span.last())
              : new Spending.Events(type.id, null, null, null);
      String other =
          Params.NONE
              .with("by", by)
              .with("lastYear", lastYear ? null : true)
              .appendedTo(type.path());
      page.add(
          Blocks.links(
              lastYear ? "The chart is for the last year." : "The chart is for all dates.",
              List.of(
                  Link.to(
                      lastYear ? "Chart all dates" : "Chart only the last year", other + ANCHOR))));
      Params filter =
          Params.NONE.with("type", type.name).with("from", events.from()).with("to", events.to());
      page.add(
          Pareto.of(
                  "From %s to %s"
                      .formatted(
                          requireNonNullElse(events.from(), span.first()),
                          requireNonNullElse(events.to(), span.lastOfAll())),
                  spend(events, by),
                  by,
                  filter,
                  BARS)
              .block());
    }
  }

  Spend spend(Spending.Events events, Spend.By by) {
    return logs.areMany(events.typeId())
        ? work.run(true, () -> spending.of(events, by))
        : spending.of(events, by);
  }

  /** A log that names no components may name its parts in the notes. */
  private Spend.By likeliest(EquipmentType type) {
    if (!Component.of(type).isEmpty()) {
      return Spend.By.COMPONENT;
    }
    return spending.hasNotes(type.id) ? Spend.By.WORD : Spend.By.UNIT;
  }

  /** The templates of this panel. */
  @CheckedTemplate(basePath = "home")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance anchor(String id);
  }
}
