package org.fleetlife.kind.economiclife;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.fleetlife.kind.economiclife.EconomicLifeReport.money;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.fleetlife.kind.economiclife.CapitalPlan.PlanLine;
import org.fleetlife.kind.economiclife.CapitalPlan.PlanYear;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.page.StudyBlocks;
import org.fleetlife.study.report.Listing;
import org.fleetlife.study.report.Sentences;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.jboss.resteasy.reactive.RestPath;

/** The page of a study's capital plan. */
@API(status = INTERNAL)
@Path("/studies/{id}/capital-plan")
@Authenticated
public class CapitalPlanPages {
  private static final Field BUDGET = Field.amount("budget", "Yearly budget").optional();
  private static final int MOST_LINES = 300;

  private final Replacements replacements;
  private final Studies studies;

  CapitalPlanPages(Replacements replacements, Studies studies) {
    this.replacements = replacements;
    this.studies = studies;
  }

  static String path(long studyId) {
    return Study.path(studyId) + "/capital-plan";
  }

  @GET
  public Response show(@RestPath long id) {
    Params query = Params.query();
    CapitalPlan plan;
    Optional<String> fault = Optional.empty();
    try {
      plan = replacements.plan(id, Replacements.budget(BUDGET, query));
    } catch (Refusal refusal) {
      plan = replacements.plan(id, null);
      fault = Optional.of("The budget cannot be used. " + refusal.problems().get(0).message());
    }
    Study study = studies.get(id);
    Page page =
        Page.titled("Capital plan: " + plan.type())
            .intro(
                "Which of the units now in service to replace in each of the next five years, in"
                    + " today's money. Under a budget, those that lose most by waiting go first.")
            .badge("Study " + id + ": " + study.status().label(), study.status().tone())
            .action(Link.to("Open the study", study.path()))
            .add(Blocks.filter(Form.of(BUDGET).with(query).button("Plan")));
    if (study.demo()) {
      page.badge("Synthetic demo", Tone.CAUTION);
    }
    if (fault.isPresent()) {
      return page.add(Blocks.notice(Tone.BAD, fault.get())).response(Forms.REFUSED);
    }
    page.action(Link.to("CSV", query.appendedTo(path(id) + "/export.csv")))
        .action(Link.to("Excel", query.appendedTo(path(id) + "/export.xlsx")));
    cautions(plan, study).forEach(caution -> page.add(Blocks.notice(Tone.CAUTION, caution)));
    return page.add(Blocks.figures(figures(plan)))
        .add(StudyBlocks.pictures(List.of(Blocks.picture(chart(plan)).render())))
        .add(Blocks.table(years(plan), ""))
        .add(Blocks.table(units(plan), "No unit is replaced in these five years."))
        .response();
  }

  @GET
  @Path("export.{format: csv|xlsx}")
  public Response export(@RestPath long id, @RestPath String format) {
    return replacements.download(
        replacements.plan(id, Replacements.budget(BUDGET, Params.query())), format, true);
  }

  private List<String> cautions(CapitalPlan plan, Study study) {
    Sentences cautions = new Sentences();
    if (replacements.isOutdated(study)) {
      cautions.add(
          "This study is no longer in force, as a later one was approved. The type's page leads to"
              + " that one.");
    } else if (study.stale()) {
      cautions.add(
          "The records or the price have changed since the study was made. This plan still takes"
              + " its price and its upkeep.");
    }
    Double budget = plan.budget();
    int waiting = plan.years().get(plan.years().size() - 1).waiting();
    if (budget != null && budget < plan.price()) {
      cautions.add(
          "This budget buys nothing: one unit costs %s, and money is not carried from year to year."
              .formatted(Numbers.format(plan.price())));
    } else {
      cautions.addCount(
          waiting, "unit", "This budget does not catch up. Still waiting after five years: %s.");
    }
    return cautions
        .addCount(plan.unknownAges(), "unit", "Left out, as their age is unknown: %s.")
        .addCount(
            study.content().warnings().size(),
            "warning",
            "The study has %s, which this plan shares. Open the study to read more.")
        .toList();
  }

  private static List<Figure> figures(CapitalPlan plan) {
    List<Figure> figures = new ArrayList<>();
    figures.add(
        Figure.of("Units to replace", total(plan, PlanYear::replaced), "")
            .withNote(plan.years().get(0).replaced() + " in the first year"));
    figures.add(
        Figure.of("Cost of new units", money(total(plan, PlanYear::cost)), "")
            .withNote("at " + Numbers.format(plan.price()) + " each"));
    figures.add(
        Figure.of("Resale of the old", money(total(plan, PlanYear::resale)), "")
            .withNote("not set against the budget"));
    if (plan.budget() != null) {
      figures.add(
          Figure.of("Lost by waiting", money(total(plan, PlanYear::lossByWaiting)), "")
              .withNote("over the five years"));
    }
    return figures;
  }

  private static double total(CapitalPlan plan, ToDoubleFunction<PlanYear> value) {
    return plan.years().stream().mapToDouble(value).sum();
  }

  private static Chart chart(CapitalPlan plan) {
    Double budget = plan.budget();
    // A line far above the columns would flatten them.
    double most =
        Math.max(plan.price(), plan.years().stream().mapToDouble(PlanYear::cost).max().orElse(0));
    return new Chart(
        "Cost of new units by year",
        "Year 1 is the twelve months from today, and holds the units that are past their time.",
        Axis.linear("Year from now").between(0.5, plan.years().size() + 0.5),
        Axis.fromZero("Cost"),
        List.of(
            new Series(
                "",
                Series.Style.COLUMNS,
                0,
                plan.years().stream().map(year -> new Point(year.year(), year.cost())).toList())),
        budget == null || budget > 2 * most ? List.of() : List.of(Marker.atY("Budget", budget)));
  }

  private static Table years(CapitalPlan plan) {
    return new Listing<>("Year by year", plan.years())
        .column("Year", year -> Cell.count(year.year()))
        .column("Replaced", year -> Cell.count(year.replaced()))
        .column("Cost", year -> money(year.cost()))
        .column("Resale", year -> money(year.resale()))
        .column("Waiting", year -> Cell.count(year.waiting()))
        .column("Lost by waiting", year -> money(year.lossByWaiting()))
        .table();
  }

  private static Table units(CapitalPlan plan) {
    List<PlanLine> going = plan.units().stream().filter(PlanLine::replaced).toList();
    return new Listing<>("Unit by unit", going.stream().limit(MOST_LINES).toList())
        .column(
            "Unit",
            line ->
                line.successor()
                    ? Cell.text("The successor of " + line.serial())
                    : Cell.link(line.serial(), "/units/" + line.unitId()))
        .column("Replace in", line -> Cell.text("Year " + line.year()))
        .column("Age then (years)", line -> Cell.count(line.age()))
        .column("Resale", line -> money(line.resale()))
        .column("Lost by waiting another year", line -> money(line.lossByWaiting()))
        .withNote(
            going.size() > MOST_LINES
                ? "The first %d of %s. The files hold them all."
                    .formatted(MOST_LINES, Numbers.count(going.size()))
                : "");
  }
}
