package org.fleetlife.report.svg;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.fleetlife.report.Diagram;
import org.fleetlife.report.Series;
import org.fleetlife.report.svg.Canvas.Anchor;
import org.fleetlife.report.svg.Canvas.Paint;

/** Draws boxes on a grid. An arrow bends to pass a box, or an arrow that runs the other way. */
final class DiagramDrawing {
  private static final double BOX_HEIGHT = 70;
  private static final double ROW_PITCH = 150;
  private static final double MARGIN = 36;
  private static final int STEPS = 120;

  private final Diagram diagram;
  private final Canvas canvas;
  private final Map<String, Frame> frames = new LinkedHashMap<>();
  private final List<Frame> taken = new ArrayList<>();
  private final Frame page;

  DiagramDrawing(Diagram diagram, Canvas canvas) {
    this.diagram = diagram;
    this.canvas = canvas;
    int columns = 1 + diagram.boxes().stream().mapToInt(Diagram.Box::column).max().orElse(0);
    int lastRow = diagram.boxes().stream().mapToInt(Diagram.Box::row).max().orElse(0);
    double width = Math.min(150, 0.62 * canvas.width() / columns);
    double pitch = columns == 1 ? 0 : Math.min(340, (canvas.width() - 16 - width) / (columns - 1));
    for (Diagram.Box box : diagram.boxes()) {
      Spot centre =
          new Spot(
              canvas.width() / 2 + (box.column() - (columns - 1) / 2.0) * pitch,
              MARGIN + BOX_HEIGHT / 2 + box.row() * ROW_PITCH);
      frames.put(box.id(), Frame.around(centre, width, BOX_HEIGHT));
    }
    taken.addAll(frames.values());
    page = new Frame(0, 0, canvas.width(), 2 * MARGIN + BOX_HEIGHT + lastRow * ROW_PITCH);
  }

  /** Draws the diagram and gives its height. */
  double draw() {
    diagram.boxes().forEach(this::box);
    List<List<Spot>> routes = diagram.arrows().stream().map(this::route).toList();
    routes.forEach(this::arrow);
    for (int i = 0; i < routes.size(); i++) {
      label(diagram.arrows().get(i).label(), routes.get(i));
    }
    return page.height();
  }

  private void box(Diagram.Box box) {
    Frame frame = requireNonNull(frames.get(box.id()));
    String colour = Palette.of(box.tone());
    canvas.rectangle(frame, 8, Paint.fill(colour, 0.1).outlined(colour, 1.4));
    double room = frame.width() - 10;
    List<String> lines = Labels.wrap(box.label(), room, 3);
    double valueHeight = box.value().isBlank() ? 0 : Labels.LINE + 2;
    canvas.lines(lines, frame.centre().moved(0, -valueHeight / 2), Anchor.MIDDLE, Palette.INK);
    canvas.text(
        Labels.shorten(box.value(), room / 1.12),
        frame.centre().moved(0, lines.size() * Labels.LINE / 2 + 1),
        Anchor.MIDDLE,
        Paint.fill(Palette.INK, 1).bold());
  }

  /** The least bent curve that meets no other box; empty if a box is unknown. */
  private List<Spot> route(Diagram.Arrow arrow) {
    Frame from = frames.get(arrow.from());
    Frame to = frames.get(arrow.to());
    if (from == null || to == null) {
      return List.of();
    }
    if (from.equals(to)) {
      Spot top = new Spot(from.centre().x(), from.top() - 2);
      return curve(top.moved(-22, 0), top.moved(0, -48), top.moved(22, 0));
    }
    boolean twoWay =
        diagram.arrows().stream()
            .anyMatch(other -> other.from().equals(arrow.to()) && other.to().equals(arrow.from()));
    List<List<Spot>> choices =
        DoubleStream.of(twoWay ? 44 : 0, 60, -60, 116, -116, 170, -170)
            .mapToObj(bend -> bent(from, to, bend))
            .toList();
    return choices.stream().filter(this::clear).findFirst().orElse(choices.get(0));
  }

  private boolean clear(List<Spot> route) {
    return route.stream()
        .allMatch(
            spot ->
                page.holds(spot)
                    && frames.values().stream().noneMatch(frame -> frame.grown(2).holds(spot)));
  }

  private static List<Spot> bent(Frame from, Frame to, double bend) {
    Spot start = from.centre();
    Spot end = to.centre();
    double share = bend / start.distance(end);
    Spot pull =
        start.toward(end, 0.5).moved((end.y() - start.y()) * share, (start.x() - end.x()) * share);
    return curve(start, pull, end).stream()
        .filter(spot -> !from.grown(3).holds(spot) && !to.grown(3).holds(spot))
        .toList();
  }

  /** A quadratic Bézier curve. */
  private static List<Spot> curve(Spot start, Spot pull, Spot end) {
    return Arrays.stream(Series.grid(0, 1, STEPS))
        .mapToObj(t -> start.toward(pull, t).toward(pull.toward(end, t), t))
        .toList();
  }

  private void arrow(List<Spot> route) {
    if (route.size() < 2) {
      return;
    }
    canvas.line(route.subList(0, route.size() - 1), Paint.stroke(Palette.MUTED, 1.3));
    Spot tip = route.get(route.size() - 1);
    Spot before = route.get(route.size() - 2);
    Spot neck = tip.toward(before, 9 / tip.distance(before));
    double right = 0.45 * (tip.y() - neck.y());
    double down = 0.45 * (neck.x() - tip.x());
    canvas.area(
        List.of(tip, neck.moved(right, down), neck.moved(-right, -down)),
        Paint.fill(Palette.MUTED, 1));
  }

  /** Takes the free place nearest the middle of the arrow, in narrower lines if it must. */
  private void label(String text, List<Spot> route) {
    if (route.isEmpty()) {
      return;
    }
    Spot first = route.get(0);
    Spot last = route.get(route.size() - 1);
    boolean level = Math.abs(first.y() - last.y()) < 8;
    double room = level ? Math.max(56, Math.min(130, first.distance(last) - 6)) : 120;
    List<String> lines = Labels.wrap(text, room, 3);
    double width = Labels.widest(lines.stream()) + 4;
    double height = lines.size() * Labels.LINE;
    // A short level arrow would vanish under its label, so the label goes on its outer side.
    double side = route.get(route.size() / 2).y() > first.y() + 1 ? 1 : -1;
    double lift = level && first.distance(last) < width + 70 ? side * (height / 2 + 4) : 0;
    List<Frame> places =
        DoubleStream.of(0.5, 0.38, 0.62, 0.26, 0.74)
            .mapToObj(
                share ->
                    Frame.around(
                        route.get((int) (share * route.size())).moved(0, lift), width, height))
            .toList();
    Frame patch =
        places.stream()
            .filter(place -> taken.stream().noneMatch(place::overlaps))
            .findFirst()
            .orElse(places.get(0));
    taken.add(patch);
    canvas.tag(lines, patch);
  }
}
