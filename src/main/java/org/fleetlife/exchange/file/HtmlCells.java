package org.fleetlife.exchange.file;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlife.exchange.cell.NumberText;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Reads the cells of a web page as a browser shows them. */
final class HtmlCells {
  private static final Pattern UNSEEN =
      Pattern.compile(
          "(?i)display\\s*:\\s*none|visibility\\s*:\\s*(?:hidden|collapse)|mso-hide\\s*:\\s*all"
              + "|opacity\\s*:\\s*0(?![.\\d])");

  /** It hides only an element's own text, as its children may set another size. */
  private static final Pattern NO_SIZE = Pattern.compile("(?i)font-size\\s*:\\s*0(?![.\\d])");

  /** With one of these, a class hides its element on narrow screens alone. */
  private static final Pattern SHOWN_WHEN_WIDE =
      Pattern.compile("\\w+:(?:block|inline|flex|table).*|d-\\w+-(?!none).*");

  private static final Pattern CLASS_SELECTOR = Pattern.compile("[\\w\\s>]*\\.([\\w-]+)\\s*");

  /** What stands in these does not run on from the digits before it. */
  private static final Set<String> SET_APART = Set.of("br", "sup", "sub", "s", "del", "strike");

  /** Those of the usual style sheets, which a saved page only links to; the page adds its own. */
  private final Set<String> unseenClasses =
      new HashSet<>(Set.of("hidden", "hide", "d-none", "sr-only", "visually-hidden", "sortkey"));

  /**
   * Learns which classes the page's own style sheet hides. What holds only in print does not count.
   */
  void takeStyles(String css) {
    int depth = 0;
    int from = 0;
    String selectors = "";
    for (int at = 0; at < css.length(); at++) {
      if (css.charAt(at) == '{' && depth++ == 0) {
        selectors = css.substring(from, at).replace("<!--", "");
        from = at + 1;
      } else if (css.charAt(at) == '}' && depth > 0 && --depth == 0) {
        if (!selectors.contains("@") && UNSEEN.matcher(css.substring(from, at)).find()) {
          Arrays.stream(selectors.split(",", -1))
              .map(CLASS_SELECTOR::matcher)
              .filter(Matcher::matches)
              .forEach(selector -> unseenClasses.add(selector.group(1)));
        }
        from = at + 1;
      }
    }
  }

  boolean isUnseen(Element element) {
    return element.attributesSize() > 0
        && (element.hasAttr("hidden")
            || UNSEEN.matcher(element.attr("style")).find()
            || (element.childrenSize() == 0 && NO_SIZE.matcher(element.attr("style")).find())
            || (!Collections.disjoint(unseenClasses, element.classNames())
                && element.classNames().stream().noneMatch(SHOWN_WHEN_WIDE.asMatchPredicate())));
  }

  /** Takes out of a cell what nobody sees, such as a key to sort by, and says whether any was. */
  boolean dropUnseen(Element cell) {
    List<Element> unseen =
        cell.childrenSize() == 0
            ? List.of()
            : cell.stream().skip(1).filter(each -> isUnseen(each) && each.hasText()).toList();
    unseen.forEach(Element::remove);
    return !unseen.isEmpty();
  }

  /**
   * Two numbers on two lines keep their line break, lest they be read as one with grouped digits.
   */
  static String text(Element cell) {
    String text = cell.text();
    if (cell.childrenSize() == 0 || NumberText.parse(text).readings().isEmpty()) {
      return text;
    }
    StringBuilder parted = new StringBuilder();
    cell.traverse(
        new NodeVisitor() {
          @Override
          public void head(Node node, int depth) {
            if (node instanceof TextNode words) {
              parted.append(words.text());
            }
            tail(node, depth);
          }

          @Override
          public void tail(Node node, int depth) {
            if (node instanceof Element element
                && (element.isBlock() || SET_APART.contains(element.normalName()))) {
              parted.append('\n');
            }
          }
        });
    List<String> pieces =
        parted.toString().lines().map(String::strip).filter(piece -> !piece.isEmpty()).toList();
    long numbers =
        pieces.stream().filter(piece -> piece.chars().anyMatch(Character::isDigit)).count();
    return numbers > 1 ? String.join("\n", pieces) : text;
  }
}
