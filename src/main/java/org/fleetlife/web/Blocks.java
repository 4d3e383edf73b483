package org.fleetlife.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.report.svg.Svg;

/** The parts that pages are made of. Each escapes the text that it is given. */
@CheckedTemplate(basePath = "blocks")
public final class Blocks {
  private Blocks() {}

  /** A table; without rows, the empty text, which says what to do next. */
  public static native TemplateInstance table(Table table, String empty);

  public static native TemplateInstance facts(List<Fact> facts);

  public static native TemplateInstance figures(List<Figure> figures);

  public static native TemplateInstance notice(Tone tone, String text);

  public static native TemplateInstance text(String text);

  /** A heading within the page, with buttons beside it. */
  public static native TemplateInstance heading(String title, List<Link> actions);

  public static native TemplateInstance tabs(String label, List<Link> tabs);

  /** A form that is posted to the action, or to the page itself where that is empty. */
  public static native TemplateInstance form(Form form, String action, String back);

  /** A row of fields that is sent as the page's query string. */
  public static native TemplateInstance filter(Form form);

  /** Buttons to send or to drop what a form carries. */
  public static native TemplateInstance resend(Form form, String action);

  /** A link that opens the sign-in page in a new tab, under a warning that may be empty. */
  public static native TemplateInstance signInElsewhere(String warning);

  /** A lone button that posts to the action. */
  public static native TemplateInstance button(String label, String action);

  /** A few words, then links drawn as buttons. */
  public static native TemplateInstance links(String label, List<Link> links);

  /** A page of the manual. The HTML must be the project's own. */
  public static native TemplateInstance manual(String html);

  static native TemplateInstance pager(int page, String previous, String next);

  static native TemplateInstance drawn(Picture picture, String svg, String narrow);

  static native TemplateInstance page(Page page);

  static native TemplateInstance failure(String title, String text);

  public static TemplateInstance picture(Picture picture) {
    return drawn(picture, Svg.draw(picture), Svg.drawNarrow(picture).orElse(""));
  }
}
