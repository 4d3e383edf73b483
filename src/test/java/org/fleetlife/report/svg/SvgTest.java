package org.fleetlife.report.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Axis.Scale;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Diagram;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;
import org.fleetlife.report.Series.Style;
import org.fleetlife.report.Tone;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SvgTest {
  private static final String AWKWARD = "<b>&\"'\u0000\u001b\ud800\uffff Ж";

  @Test
  void linearTicksAreRound() throws Exception {
    assertThat(texts(line(Axis.fromZero("x"), Axis.of("y", Scale.PERCENT), 0, 0, 11_792, 1)))
        .containsExactly(
            "0%",
            "20%", "40%", "60%", "80%", "100%", "y", "0", "2,000", "4,000", "6,000", "8,000",
            "10,000", "12,000", "x");
  }

  @Test
  void aWeibullDistributionIsStraightOnItsPaper() throws Exception {
    Series curve =
        Series.curve("", 0, Series.logGrid(10, 2000, 9), t -> -Math.expm1(-Math.pow(t / 1000, 2)));
    Chart chart = chart(Axis.of("", Scale.LOG), Axis.of("", Scale.WEIBULL_PROBABILITY), curve);

    List<Spot> spots = curves(chart).get(0);

    assertThat(spots).hasSize(9);
    for (int i = 0; i < 9; i++) {
      assertThat(spots.get(i).distance(spots.get(0).toward(spots.get(8), i / 8.0))).isLessThan(0.2);
    }
    assertThat(texts(chart)).contains("0.01%", "1%", "10%", "50%", "90%", "10", "100", "1,000");
  }

  @Test
  void aLineThatLeavesThePlotIsCutAtItsEdge() throws Exception {
    Chart chart =
        line(
            Axis.linear("").between(0.0, 4.0), Axis.linear("").between(0.0, 1.0), 0, 0, 2, 2, 4, 0);

    List<List<Spot>> stretches = curves(chart);

    assertThat(stretches).hasSize(2);
    Spot start = stretches.get(0).get(0);
    Spot end = stretches.get(1).get(1);
    assertThat(stretches.get(0).get(1).x()).isCloseTo(start.toward(end, 0.25).x(), within(0.2));
    assertThat(stretches.get(1).get(0).x()).isCloseTo(start.toward(end, 0.75).x(), within(0.2));
  }

  @Test
  void labelsOfCloseMarkersTakeDifferentLines() throws Exception {
    List<Marker> markers =
        List.of(
            Marker.atX("First", 5),
            Marker.atX("Second", 5.1),
            Marker.spanX("Third", 4.8, 6),
            Marker.atX("Never", Double.NaN));
    Chart chart =
        new Chart(
            "t", "c", Axis.linear("").between(0.0, 10.0), Axis.linear(""), List.of(), markers);

    assertThat(
            elements(chart, "text").stream()
                .filter(text -> text.getTextContent().matches("First|Second|Third|Never"))
                .map(text -> text.getAttribute("y")))
        .hasSize(3)
        .doesNotHaveDuplicates();
  }

  @Test
  void aPhonesChartIsNarrowerWithTextOfTheSameSizeAndALongLabelStaysInside() {
    String label = "Renewed today at about 1,200 hours";
    Chart chart =
        new Chart(
            "t",
            "c",
            Axis.linear("").between(0.0, 10.0),
            Axis.linear(""),
            List.of(),
            List.of(Marker.atX(label, 5)));
    var svg = Jsoup.parse(Svg.drawNarrow(chart).orElseThrow()).selectFirst("svg");

    assertThat(svg.attr("viewBox")).startsWith("0 0 350 ");
    assertThat(svg.attr("font-size")).isEqualTo("12");
    assertThat(Double.parseDouble(svg.selectFirst("text:contains(Renewed)").attr("x")))
        .isBetween(Labels.width(label) / 2, 350 - Labels.width(label) / 2);
  }

  @Test
  void textStaysText() throws Exception {
    List<Picture> pictures =
        List.of(
            new Chart(
                AWKWARD,
                AWKWARD,
                Axis.linear(AWKWARD),
                Axis.linear(AWKWARD),
                List.of(),
                List.of(Marker.atX(AWKWARD, 1))),
            new BarChart(
                AWKWARD,
                "",
                "",
                0,
                List.of(AWKWARD),
                List.of(new BarChart.Bar(AWKWARD, Arrays.asList(1.0, null)))),
            new Diagram(
                AWKWARD,
                "",
                List.of(new Diagram.Box("a", AWKWARD, "", 0, 0, Tone.GOOD)),
                List.of(new Diagram.Arrow("a", "a", "x"), new Diagram.Arrow("a", "gone", "y"))));
    for (Picture picture : pictures) {
      assertThat(texts(picture)).contains("<b>&\"'���� Ж");
      assertThat(parse(picture).getDocumentElement().getAttribute("aria-label"))
          .startsWith("<b>&\"'");
      assertThat(Svg.draw(picture)).doesNotContain("<b>", "style", " id=");
    }
  }

  @Test
  void anyNumbersStayOnTheCanvas() throws Exception {
    double[] values = {
      0,
      1,
      -1,
      0.5,
      1e-9,
      2e-9,
      1e12,
      1e12 + 1,
      1 - 1e-16,
      Double.MIN_VALUE,
      Double.MAX_VALUE,
      -Double.MAX_VALUE,
      Double.NaN
    };
    Random random = new Random(1);
    Supplier<Double> any = () -> values[random.nextInt(values.length)];
    Supplier<Axis> axis =
        () ->
            Axis.of("long ".repeat(random.nextInt(40)), Scale.values()[random.nextInt(5)])
                .between(
                    random.nextInt(3) == 0 ? any.get() : null,
                    random.nextInt(3) == 0 ? any.get() : null);
    for (int trial = 0; trial < 600; trial++) {
      List<Point> points =
          Stream.generate(() -> new Point(any.get(), any.get(), any.get()))
              .limit(random.nextInt(5))
              .toList();
      Series series = new Series("W".repeat(200), Style.values()[random.nextInt(6)], trial, points);
      Marker marker = new Marker("m", random.nextBoolean(), any.get(), any.get());
      Picture picture =
          trial % 4 == 0
              ? new BarChart(
                  "",
                  "",
                  "",
                  any.get(),
                  List.of(),
                  List.of(new BarChart.Bar("b", List.of(any.get(), any.get()))))
              : new Chart("", "", axis.get(), axis.get(), List.of(series), List.of(marker));

      assertThat(Svg.draw(picture))
          .as("%s", picture)
          .doesNotContain("NaN", "Infinity", Numbers.NONE)
          .doesNotContainPattern("( c?[xy]| width| height)=\"(-|\\d{4})")
          .doesNotContainPattern("points=\"[^\"]*(-|\\d{4})");
    }
  }

  @Test
  void longLabelsBreakBetweenWordsAndEndInAnEllipsis() {
    assertThat(Labels.wrap("Main hydraulic pump drive shaft seal", 100, 2))
        .containsExactly("Main hydraulic", "pump drive s…");
  }

  private static Chart line(Axis x, Axis y, double... pairs) {
    List<Point> points =
        IntStream.range(0, pairs.length / 2)
            .mapToObj(i -> new Point(pairs[2 * i], pairs[2 * i + 1]))
            .toList();
    return chart(x, y, new Series("", Style.LINE, 0, points));
  }

  private static Chart chart(Axis x, Axis y, Series series) {
    return new Chart("Title", "Caption", x, y, List.of(series), List.of());
  }

  private static List<List<Spot>> curves(Picture picture) throws Exception {
    return elements(picture, "polyline").stream()
        .filter(line -> line.getAttribute("stroke").equals(Palette.series(0)))
        .map(
            line ->
                Arrays.stream(line.getAttribute("points").split(" "))
                    .map(pair -> pair.split(","))
                    .map(xy -> new Spot(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
                    .toList())
        .toList();
  }

  private static List<String> texts(Picture picture) throws Exception {
    return elements(picture, "text").stream().map(Element::getTextContent).toList();
  }

  private static List<Element> elements(Picture picture, String name) throws Exception {
    NodeList nodes = parse(picture).getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static Document parse(Picture picture) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(Svg.draw(picture).getBytes(UTF_8)));
  }
}
