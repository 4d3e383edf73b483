package org.fleetlife.home.due.load;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.fleetlife.home.due.DueFilter;
import org.fleetlife.home.due.DueItem;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.page.StudyBlocks;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The page of the load ahead. */
@Path("/due/load")
@Authenticated
public class LoadPages {
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);

  private final Loads loads;
  private final LoadFiles files;

  LoadPages(Loads loads, LoadFiles files) {
    this.loads = loads;
    this.files = files;
  }

  @GET
  public Response show() {
    Params query = Params.query();
    Load load = loads.of(DueFilter.of(query));
    Load.Month total = load.total();
    Page page =
        Page.titled("Load ahead")
            .intro(
                "The planned work of the next year, if each job is done on its day and units keep"
                    + " their recent usage. Work that is overdue counts in this month. Failures are"
                    + " not included.")
            .action(Link.to("Due list", query.appendedTo("/due")))
            .filter(DueFilter.fields().toArray(Field[]::new));
    if (load.undated() > 0) {
      page.add(
          Blocks.notice(
              Tone.CAUTION,
              "Left out, as the records give no date: %s. The due list says what each lacks."
                  .formatted(Numbers.count(load.undated(), "job"))));
    }
    if (!load.warnings().isEmpty()) {
      page.add(Blocks.notice(Tone.CAUTION, String.join(" ", load.warnings())))
          .add(
              Blocks.links(
                  "", load.doubtfulEvents().stream().map(DueItem.DoubtfulEvent::link).toList()));
    }
    if (total.jobs() == 0) {
      return page.add(
              Blocks.table(
                  Table.of("", List.of(), List.of()),
                  "No planned work falls in the next year. Widen the search, add a fixed schedule,"
                      + " or approve a plan."))
          .response();
    }
    List<Chart> charts =
        new ArrayList<>(List.of(chart(load, "Jobs", "Jobs", 0, month -> (double) month.jobs())));
    if (total.downtimeHours() != null) {
      charts.add(chart(load, "Downtime", "Downtime (h)", 1, Load.Month::downtimeHours));
    }
    if (total.cost() != null) {
      charts.add(chart(load, "Cost", "Cost", 2, Load.Month::cost));
    }
    return page.action(Link.to("CSV", query.appendedTo("/due/load/export.csv")))
        .action(Link.to("Excel", query.appendedTo("/due/load/export.xlsx")))
        .add(
            Blocks.figures(
                List.of(
                    Figure.of("Jobs", Cell.count(total.jobs()), "").withNote("up to " + total.to()),
                    Figure.of(
                            "Downtime",
                            total.downtimeHours(),
                            total.downtimeHours() == null ? "" : "h")
                        .withNote(lacking(total.withoutDowntime(), "downtime")),
                    Figure.of("Cost", Cell.fixed(total.cost(), 0), "")
                        .withNote(lacking(total.withoutCost(), "cost")))))
        .add(
            StudyBlocks.pictures(
                charts.stream().map(chart -> Blocks.picture(chart).render()).toList()))
        .add(Blocks.table(months(load), ""))
        .add(Blocks.table(lines(load), ""))
        .response();
  }

  @GET
  @Path("export.{format: csv|xlsx}")
  public Response export(@RestPath String format) {
    return files.download(format, DueFilter.of(Params.query()), true);
  }

  private static String lacking(long jobs, String figure) {
    return jobs == 0
        ? "of all the jobs"
        : "without " + Numbers.count(jobs, "job") + " of unknown " + figure;
  }

  private static Chart chart(
      Load load,
      String title,
      String axis,
      int colour,
      Function<Load.Month, @Nullable Double> value) {
    List<Point> points =
        load.months().stream()
            .map(
                month ->
                    new Point(
                        (double) month.from().withDayOfMonth(1).toEpochDay(),
                        requireNonNullElse(value.apply(month), 0.0)))
            .toList();
    return new Chart(
        title + " by month",
        "The first month counts from today and holds the overdue work. The last ends a year from"
            + " today.",
        Axis.of("Month", Axis.Scale.DATE)
            .between(points.get(0).x() - 18, points.get(points.size() - 1).x() + 18),
        Axis.fromZero(axis),
        List.of(new Series("", Series.Style.COLUMNS, colour, points)),
        List.of());
  }

  private static Table months(Load load) {
    return Table.of(
        "Month by month",
        List.of("Month", "Jobs", "Downtime (h)", "Cost"),
        load.months().stream()
            .map(
                month ->
                    List.of(
                        Cell.text(label(month)),
                        Cell.count(month.jobs()),
                        Cell.fixed(month.downtimeHours(), 1),
                        Cell.fixed(month.cost(), 0)))
            .toList());
  }

  private static String label(Load.Month month) {
    int last = month.to().getDayOfMonth();
    return MONTH.format(month.from())
        + (month.from().getDayOfMonth() > 1
            ? ", from day " + month.from().getDayOfMonth()
            : last < month.to().lengthOfMonth() ? ", up to day " + last : "");
  }

  private static Table lines(Load load) {
    return Table.of(
            "Job by job",
            List.of(
                "Work", "Type", "Jobs in the year", "Downtime of one (h)", "Cost of one", "Source"),
            load.lines().stream()
                .map(
                    line ->
                        List.of(
                            Cell.link(line.title(), line.path()),
                            Cell.text(line.type()),
                            Cell.count(line.jobs()),
                            Cell.fixed(line.hoursEach(), 1),
                            Cell.fixed(line.costEach(), 0),
                            Cell.text(line.source())))
                .toList())
        .withNote(
            "Where a failure starts the count again, fewer planned jobs will be needed than this;"
                + " the fleet forecast allows for that. Each unit of a lot counts as one job. A job"
                + " that is done as part of a larger one is not counted again.");
  }
}
