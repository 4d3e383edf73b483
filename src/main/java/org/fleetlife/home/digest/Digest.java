package org.fleetlife.home.digest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;
import org.fleetlife.web.Variables;

/**
 * One reader's share of the news, as a mail. Due work and findings are told once; reviews and plans
 * are listed while they stand.
 */
final class Digest {
  private static final int MOST_LINES = 50;

  private final Subscriptions.Reader reader;
  private final LocalDate day;
  private final List<News.Item> work;
  private final List<News.Item> newWork;
  private final List<News.Item> reviews;
  private final List<News.Item> plans;
  private final List<News.Item> findings;
  private final List<News.Item> newFindings;

  Digest(News news, Subscriptions.Reader reader, LocalDate day) {
    this.reader = reader;
    this.day = day;
    work =
        news.work().stream()
            .filter(item -> reader.site() == null || reader.site().equals(item.owner()))
            .toList();
    newWork = work.stream().filter(item -> !item.isAmong(reader.told())).toList();
    // Nobody reviews a study of their own.
    reviews =
        news.reviews().stream()
            .filter(item -> reader.reviews() && !reader.name().equals(item.owner()))
            .toList();
    plans = news.plans();
    findings = news.findings();
    newFindings = findings.stream().filter(item -> !item.isAmong(reader.told())).toList();
  }

  /** Of all that stands, whether it is new or not. */
  Long[] keys() {
    return Stream.of(work, reviews, plans, findings)
        .flatMap(List::stream)
        .flatMap(
            item ->
                item.toldAs().stream()
                    .filter(key -> key == item.key() || reader.told().contains(key)))
        .distinct()
        .toArray(Long[]::new);
  }

  boolean hasNews() {
    return Stream.of(work, reviews, plans, findings)
        .flatMap(List::stream)
        .anyMatch(item -> !item.isAmong(reader.told()));
  }

  String subject() {
    List<String> parts = new ArrayList<>();
    if (!newWork.isEmpty()) {
      parts.add(Numbers.count(newWork.size(), "job") + " newly due");
    }
    if (!reviews.isEmpty()) {
      parts.add(
          Numbers.count(reviews.size())
              + (reviews.size() == 1 ? " study" : " studies")
              + " to review");
    }
    if (!plans.isEmpty()) {
      parts.add(Numbers.count(plans.size(), "plan") + " to look at again");
    }
    if (!newFindings.isEmpty()) {
      parts.add(Numbers.count(newFindings.size(), "new finding"));
    }
    return "Fleetlife, "
        + day
        + ": "
        + (parts.isEmpty() ? "nothing new" : String.join(", ", parts));
  }

  String text() {
    StringBuilder text = new StringBuilder();
    section(text, "Work that is newly due or overdue", newWork);
    text.append(
            "Due or overdue %s: %s.\n"
                .formatted(
                    reader.site() == null ? "in all" : "at " + oneLine(reader.site()),
                    Numbers.count(work.size(), "job")))
        .append(link("", Params.NONE.with("site", reader.site()).appendedTo("/due")))
        .append('\n');
    section(text, "Studies that wait for your review", reviews);
    section(text, "Plans that no longer hold", plans);
    section(text, "New findings of the fleet review", newFindings);
    return text.append(
            "You asked for this digest as %s. To stop it, open your account in Fleetlife and choose Daily digest.\n"
                .formatted(oneLine(reader.name())))
        .append(link("", "/account/digest"))
        .toString();
  }

  /** What is new comes first, so that it is never cut off by what was told before. */
  private void section(StringBuilder text, String title, List<News.Item> items) {
    if (items.isEmpty()) {
      return;
    }
    text.append(title).append("\n\n");
    items.stream()
        .sorted(Comparator.comparing(item -> item.isAmong(reader.told())))
        .limit(MOST_LINES)
        .forEach(
            item ->
                text.append("- ")
                    .append(oneLine(item.words()))
                    .append('\n')
                    .append(link("  ", item.path())));
    if (items.size() > MOST_LINES) {
      text.append("Fleetlife lists ")
          .append(Numbers.count(items.size() - MOST_LINES))
          .append(" more.\n");
    }
    text.append('\n');
  }

  private static String link(String indent, String path) {
    return Variables.publicUrl().map(url -> indent + url + path + "\n").orElse("");
  }

  /** So that a name cannot pose as a line of ours. */
  private static String oneLine(String words) {
    return words.replaceAll("(\\R|\\p{Cc})+", " ");
  }
}
