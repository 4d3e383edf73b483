package org.fleetlife.report.svg;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fleetlife.report.Numbers;

/** Collects SVG markup. All text passes through here, and is escaped. */
final class Canvas {
  private final double width;
  private final StringBuilder body = new StringBuilder();

  Canvas(double width) {
    this.width = width;
  }

  double width() {
    return width;
  }

  /** Which part of a text lies at its place. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Presentation attributes. */
  record Paint(String attributes) {
    static Paint fill(String colour, double opacity) {
      return new Paint(" fill=\"" + colour + "\" fill-opacity=\"" + opacity + "\"");
    }

    static Paint stroke(String colour, double width) {
      return new Paint(" fill=\"none\"").outlined(colour, width);
    }

    Paint outlined(String colour, double width) {
      return new Paint(attributes + " stroke=\"" + colour + "\" stroke-width=\"" + width + "\"");
    }

    Paint dashed() {
      return new Paint(attributes + " stroke-dasharray=\"6 4\"");
    }

    Paint bold() {
      return new Paint(attributes + " font-weight=\"bold\"");
    }
  }

  void line(Spot from, Spot to, Paint paint) {
    line(List.of(from, to), paint);
  }

  void line(List<Spot> spots, Paint paint) {
    shape("polyline", spots, paint);
  }

  void area(List<Spot> corners, Paint paint) {
    shape("polygon", corners, paint);
  }

  void rectangle(Frame frame, double rounding, Paint paint) {
    body.append("<rect");
    attribute("x", frame.left());
    attribute("y", frame.top());
    attribute("width", frame.width());
    attribute("height", frame.height());
    attribute("rx", rounding);
    body.append(paint.attributes()).append("/>");
  }

  void dot(Spot centre, double radius, Paint paint) {
    body.append("<circle");
    attribute("cx", centre.x());
    attribute("cy", centre.y());
    attribute("r", radius);
    body.append(paint.attributes()).append("/>");
  }

  void text(String text, Spot at, Anchor anchor, String colour) {
    text(text, at, anchor, Paint.fill(colour, 1));
  }

  /** One line, its middle at the height of the place. Batik ignores {@code dominant-baseline}. */
  void text(String text, Spot at, Anchor anchor, Paint paint) {
    if (text.isEmpty()) {
      return;
    }
    body.append("<text");
    attribute("x", at.x());
    attribute("y", at.y() + 0.35 * Labels.SIZE);
    body.append(" text-anchor=\"").append(anchor.name().toLowerCase(Locale.ROOT)).append('"');
    body.append(paint.attributes()).append('>').append(escape(text)).append("</text>");
  }

  /** Several lines, the middle of the block at the height of the place. */
  void lines(List<String> lines, Spot at, Anchor anchor, String colour) {
    for (int i = 0; i < lines.size(); i++) {
      text(lines.get(i), at.moved(0, (i - (lines.size() - 1) / 2.0) * Labels.LINE), anchor, colour);
    }
  }

  /** Text that reads from the bottom up, centred on the place. */
  void uprightLines(List<String> lines, Spot at, String colour) {
    body.append("<g transform=\"rotate(-90 " + number(at.x()) + " " + number(at.y()) + ")\">");
    lines(lines, at, Anchor.MIDDLE, colour);
    body.append("</g>");
  }

  /** Text on a patch of paper, so that it can be read over lines. */
  void tag(List<String> lines, Frame patch) {
    if (!lines.isEmpty()) {
      rectangle(patch, 3, Paint.fill(Palette.PAPER, 0.88));
      lines(lines, patch.centre(), Anchor.MIDDLE, Palette.INK);
    }
  }

  String document(String name, String description, double height) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
        + number(width)
        + " "
        + number(Math.ceil(height))
        + "\" role=\"img\" aria-label=\""
        + escape(name.isBlank() ? "Chart" : name)
        + "\" font-family=\"'DejaVu Sans', system-ui, sans-serif\" font-size=\""
        + number(Labels.SIZE)
        + "\" stroke-linejoin=\"round\"><desc>"
        + escape(description)
        + "</desc>"
        + body
        + "</svg>";
  }

  private void shape(String element, List<Spot> spots, Paint paint) {
    if (spots.size() > 1) {
      String points =
          spots.stream()
              .map(s -> number(s.x()) + "," + number(s.y()))
              .collect(Collectors.joining(" "));
      body.append("<" + element + " points=\"" + points + "\"" + paint.attributes() + "/>");
    }
  }

  private void attribute(String name, double value) {
    body.append(' ').append(name).append("=\"").append(number(value)).append('"');
  }

  private static String number(double value) {
    return Numbers.exact(Math.round(value * 10) / 10.0);
  }

  private static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            letter -> {
              switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\t', '\n', '\r' -> safe.append(' ');
                default -> safe.appendCodePoint(allowedInXml(letter) ? letter : 0xfffd);
              }
            });
    return safe.toString();
  }

  private static boolean allowedInXml(int letter) {
    return !Character.isISOControl(letter)
        && Character.getType(letter) != Character.SURROGATE
        && letter != 0xfffe
        && letter != 0xffff;
  }
}
