package org.fleetlife.kind.lifefit.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Tally;
import org.fleetlife.model.life.check.Counts;
import org.fleetlife.model.life.check.OtherRestoration;
import org.fleetlife.model.life.check.Residuals;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;

/** Sets a fit against its own rows, and says in counts where the two disagree. */
public final class SelfCheck {
  /** With fewer failures no check has any power. */
  public static final int FEWEST_FAILURES = 8;

  private static final double CLEAR_AICC_LEAD = 6;

  /** So many expected failures make a stretch with none worth naming. */
  private static final double TELLING_SILENCE = 3;

  private final LifeData data;
  private final LifeLaw life;
  private final UsageUnit unit;
  private final List<String> sites;
  private final Residuals residuals;

  /** For a life of one of the plain families. */
  public SelfCheck(
      LifeData data, LifeDistribution life, Stream<String> siteOfEachRow, UsageUnit unit) {
    this(data, (LifeLaw) life, siteOfEachRow, unit);
  }

  /** The sites are those of the data's rows, in order. */
  public SelfCheck(LifeData data, LifeLaw life, Stream<String> siteOfEachRow, UsageUnit unit) {
    this.data = data;
    this.life = life;
    this.unit = unit;
    Map<String, Integer> places = new LinkedHashMap<>();
    int[] groups =
        siteOfEachRow
            .mapToInt(site -> places.computeIfAbsent(site, first -> places.size()))
            .toArray();
    sites = List.copyOf(places.keySet());
    residuals = Residuals.of(data, life, sites.size(), row -> groups[row]);
  }

  public Optional<String> byAge(int fittedParameters) {
    OptionalInt worst = residuals.byAge().refuting(fittedParameters);
    if (worst.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The curve does not follow the failures by age. "
            + silences()
            + band(worst.getAsInt())
            + " "
            + seen(residuals.byAge(), worst.getAsInt()));
  }

  public Optional<String> bySite() {
    OptionalInt worst = residuals.byGroup().refuting(1);
    if (worst.isEmpty()) {
      return Optional.empty();
    }
    String site = sites.get(worst.getAsInt());
    return Optional.of(
        "One curve does not suit every site. "
            + (site.isEmpty() ? "On units with no site " : "At " + site + " ")
            + seen(residuals.byGroup(), worst.getAsInt()));
  }

  public static String byRestoration(OtherRestoration other) {
    return (other.renewing()
            ? "Repairs seem to act as renewals, though the log does not mark them so: a Weibull"
                + " with every failure renewing is ahead by %s in log-likelihood."
            : "Repairs seem to leave the age as it was, though the log marks them as renewals: a"
                + " Weibull with no failure renewing is ahead by %s in log-likelihood.")
        .formatted(Numbers.format(other.lead(), 3));
  }

  public static Optional<String> byFamily(Family best, double aiccLead) {
    return aiccLead > CLEAR_AICC_LEAD
        ? Optional.of(
            "The %s distribution fits these data clearly better: its AICc is lower by %s."
                .formatted(best.noun(), Numbers.format(aiccLead, 3)))
        : Optional.empty();
  }

  /** Observed against expected by age and, where there are several, by site. */
  public List<Picture> charts() {
    List<Picture> charts = new ArrayList<>();
    charts.add(
        chart(
            "Failures by age, observed and expected",
            "Each band of age holds about as many failures. Where the fit suits the data, its two"
                + " bars are about as long.",
            residuals.byAge(),
            this::band));
    if (sites.size() > 1) {
      charts.add(
          chart(
              "Failures by site, observed and expected",
              "The expected failures allow for the ages and the usage of each site's units.",
              residuals.byGroup(),
              i -> sites.get(i).isEmpty() ? "No site" : sites.get(i)));
    }
    return charts;
  }

  /** Of many classes, those that are furthest out. */
  private static BarChart chart(
      String title, String caption, Counts counts, IntFunction<String> label) {
    List<Counts.Count> classes = counts.classes();
    return new BarChart(
        title,
        caption,
        "Failures",
        0,
        List.of("Observed", "Expected by the fit"),
        IntStream.range(0, classes.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -classes.get(i).deviance()))
            .limit(12)
            .sorted()
            .map(
                i ->
                    new BarChart.Bar(
                        label.apply(i),
                        Arrays.asList(classes.get(i).observed(), classes.get(i).expected())))
            .toList());
  }

  /** Bands of equal failures hide a stretch with none, which is often the plainest evidence. */
  private String silences() {
    if (data.hasIntervals()) {
      return "";
    }
    Tally ages = data.failureAges();
    double first = ages.age(0);
    double last = ages.age(ages.size() - 1);
    double before = Residuals.expected(data, life, 0, first);
    double after = Residuals.expected(data, life, last, Double.POSITIVE_INFINITY);
    if (Math.max(before, after) < TELLING_SILENCE) {
      return "";
    }
    if (Math.min(before, after) >= TELLING_SILENCE / 2) {
      return "None failed before %s, or after %s, where the curve expects %s in all. "
          .formatted(age(first), age(last), count(before + after));
    }
    return before > after
        ? "None failed before %s, where the curve expects %s. ".formatted(age(first), count(before))
        : "None failed after %s, where the curve expects %s. ".formatted(age(last), count(after));
  }

  private String band(int band) {
    List<Double> edges = residuals.edges();
    if (edges.isEmpty()) {
      return "At all ages";
    }
    if (band == 0) {
      return "Below " + age(edges.get(0));
    }
    return band == edges.size()
        ? "Above " + age(edges.get(band - 1))
        : "From " + Numbers.format(edges.get(band - 1)) + " to " + age(edges.get(band));
  }

  private static String seen(Counts counts, int place) {
    Counts.Count count = counts.classes().get(place);
    long observed = Math.round(count.observed());
    return "there %s %s, where the curve expects %s."
        .formatted(
            observed == 1 ? "was" : "were",
            Numbers.count(observed, "failure"),
            count(count.expected()));
  }

  private static String count(double expected) {
    return Numbers.format(expected, 2);
  }

  private String age(double value) {
    return Numbers.format(value) + " " + unit.symbol();
  }
}
