package org.fleetlife.study.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Texts;

/** Gathers a study's notes or warnings, each only where it applies. */
@API(status = INTERNAL)
public final class Sentences {
  private static final int MOST_NAMED = 5;

  private final List<String> sentences = new ArrayList<>();

  public Sentences add(String sentence) {
    return addIf(true, sentence);
  }

  public Sentences addAll(List<String> more) {
    sentences.addAll(more);
    return this;
  }

  public Sentences addIf(boolean applies, String sentence) {
    if (applies) {
      sentences.add(sentence);
    }
    return this;
  }

  /** Unless the count is 0, with "3 units" in place of the sentence's {@code %s}. */
  public Sentences addCount(long count, String noun, String sentence) {
    return addIf(count > 0, sentence.replace("%s", Numbers.count(count, noun)));
  }

  /** Unless there are none, with the first few names in place of the sentence's {@code %s}. */
  public Sentences addNames(List<String> names, String sentence) {
    String first = Texts.firstOf(names.size(), names.stream().limit(MOST_NAMED).toList());
    return addIf(!names.isEmpty(), sentence.replace("%s", first));
  }

  public List<String> toList() {
    return List.copyOf(sentences);
  }
}
