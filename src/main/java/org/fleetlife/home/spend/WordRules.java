package org.fleetlife.home.spend;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The words of a type's notes that an engineer has hidden, or joined under one name. */
@ApplicationScoped
class WordRules {
  private static final int MOST_AT_ONCE = 100;

  private final Sql sql;
  private final AuditTrail trail;

  WordRules(Sql sql, AuditTrail trail) {
    this.sql = sql;
    this.trail = trail;
  }

  /**
   * What has been said of one word, in any of its forms.
   *
   * @param name null where it is hidden
   */
  @API(status = INTERNAL)
  public record WordRule(String word, @Nullable String name) {}

  /** What to do with some words. */
  @API(status = INTERNAL)
  public enum WordAction implements Coded {
    JOIN,
    HIDE,
    RESTORE
  }

  /**
   * A change to some words.
   *
   * @param words parted by spaces or commas
   * @param name what to join them under
   */
  @API(status = INTERNAL)
  public record WordChange(
      @Nullable WordAction action, @Nullable String words, @Nullable String name) {}

  List<WordRule> of(long typeId) {
    return sql.list(
        "select word, name from word_rule where type_id = ? order by name, word",
        row -> new WordRule(row.getString(1), row.getString(2)),
        typeId);
  }

  /** A name stands for all its words, so that what a chart shows can be hidden or joined again. */
  @Transactional
  void change(EquipmentType type, WordChange change, String author) {
    String name = change.action() == WordAction.JOIN ? Texts.trimmed(change.name()) : null;
    Checks checks =
        new Checks()
            .given("action", change.action())
            .given("words", Texts.trimmed(change.words()))
            .length("words", change.words(), 2000);
    (change.action() == WordAction.JOIN ? checks.name("name", name) : checks).done();
    sql.lock("words " + type.id);
    String typed = requireNonNull(change.words()).strip();
    // The name "Hydraulic pump" stands for its own words, and not for every pump.
    Map<String, String> words = joinedAs(type, typed);
    if (words.isEmpty()) {
      for (String word : sql.list("select note_words(?)", row -> row.getString(1), typed)) {
        words.putAll(joinedAs(type, word));
      }
      stems(typed).forEach(words::putIfAbsent);
    }
    Require.that(
        !words.isEmpty() && words.size() <= MOST_AT_ONCE,
        "words",
        "Give 1 to 100 words of three letters or more.");
    if (name != null) {
      words.putAll(joinedAs(type, name));
      if (name.codePoints().allMatch(Character::isLetter)) {
        stems(name).forEach(words::putIfAbsent);
      }
    }
    List<WordRule> before = of(type.id);
    sql.update(
        "delete from word_rule where type_id = ? and stem = any (?)",
        type.id,
        words.keySet().toArray(String[]::new));
    if (change.action() != WordAction.RESTORE) {
      words.forEach(
          (stem, word) ->
              sql.update("insert into word_rule values (?, ?, ?, ?)", type.id, stem, word, name));
    }
    List<WordRule> after = of(type.id);
    if (!after.equals(before)) {
      trail.record(
          Action.of("type", type.id, "words changed", type.name)
              .by(author)
              .changing(Map.of("words", before), Map.of("words", after)));
    }
  }

  /** By their stems, the words that are joined under a name. */
  private Map<String, String> joinedAs(EquipmentType type, String name) {
    return byStem(
        "select stem, word from word_rule where type_id = ? and lower(name) = lower(?)",
        type.id,
        name);
  }

  private Map<String, String> stems(String text) {
    return byStem(
        "select word_stem(word), word from note_words(?) word where word_stem(word) is not null",
        text);
  }

  private Map<String, String> byStem(String query, Object... arguments) {
    Map<String, String> words = new TreeMap<>();
    sql.list(query, row -> Map.entry(row.getString(1), row.getString(2)), arguments)
        .forEach(word -> words.putIfAbsent(word.getKey(), word.getValue()));
    return words;
  }
}
