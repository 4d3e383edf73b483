package org.fleetlife.fleet.modes;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.fleetlife.fleet.spelling.FirstSpellings;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Texts;

/**
 * A type's failure modes. Each event keeps its own words; words that differ only in case or spacing
 * are one mode, and so are those that an engineer has merged.
 */
public final class ModeList {
  /** The current failures of one type that name a mode, where {@code e} is the event. */
  public static final String NAMED_FAILURES =
      " from event e join unit u on u.id = e.unit_id where u.type_id = ? and u.void_reason is null"
          + " and e.failure_mode is not null and e.kind = 'failure' and e.void_reason is null ";

  private static final int NAMED_IN_REFUSAL = 20;

  private final FirstSpellings spellings = new FirstSpellings();
  private final Map<String, String> targets = new HashMap<>();
  private final Map<String, Long> failuresByWords = new LinkedHashMap<>();

  /**
   * One mode.
   *
   * @param spellings the words that its failures have, in the order in which they were first used
   */
  public record FailureMode(String name, long failures, List<String> spellings) {}

  private ModeList() {}

  public static ModeList of(Sql sql, long typeId) {
    ModeList list = new ModeList();
    sql.list(
            "select e.failure_mode, count(*)" + NAMED_FAILURES + "group by 1 order by min(e.id)",
            row -> Map.entry(row.getString(1), row.getLong(2)),
            typeId)
        .forEach(words -> list.failuresByWords.put(words.getKey(), words.getValue()));
    list.failuresByWords.keySet().forEach(list.spellings::of);
    sql.list(
            "select mode, target from mode_merge where type_id = ? and void_reason is null order by"
                + " id",
            row -> Map.entry(row.getString(1), row.getString(2)),
            typeId)
        .forEach(
            merge ->
                list.targets.put(
                    list.spellings.of(merge.getKey()), list.spellings.of(merge.getValue())));
    return list;
  }

  /**
   * The modes as a study knew them when it was saved. Later merges would change what it counted, so
   * they are left out, but for one that only gives a mode a new name.
   */
  @API(status = INTERNAL)
  public static ModeList asKnownTo(Sql sql, long typeId, long studyId) {
    record Merge(String mode, String target, boolean then) {}
    ModeList list = of(sql, typeId);
    list.targets.clear();
    List<Merge> merges =
        sql.list(
            """
            select m.mode, m.target, made.id < saved.id
            from mode_merge m
            join audit_entry saved
              on (saved.subject_type, saved.subject_id, saved.action) = ('study', ?, 'saved')
            join audit_entry made
              on (made.subject_type, made.subject_id, made.action) = ('merge', m.id, 'created')
            left join audit_entry ended
              on (ended.subject_type, ended.subject_id, ended.action) = ('merge', m.id, 'voided')
            where m.type_id = ? and case when made.id < saved.id
              then ended.id is null or ended.id > saved.id
              else ended.id is null and not exists (select 1
            """
                + NAMED_FAILURES
                + "and lower(e.failure_mode) = lower(m.target) and e.date <= made.at::date) end"
                + " order by m.id",
            row -> new Merge(row.getString(1), row.getString(2), row.getBoolean(3)),
            studyId,
            typeId,
            typeId);
    for (Merge merge : merges) {
      String target = list.spellings.of(merge.target());
      if (merge.then() || !list.targets.containsValue(target)) {
        list.targets.putIfAbsent(list.spellings.of(merge.mode()), target);
      }
    }
    return list;
  }

  /** The mode that some words stand for. Words that are new stand for themselves. */
  public String name(String words) {
    String name = spellings.of(words);
    // Merges form no ring, and the count guards against one made by hand in the database.
    for (int step = 0; step < targets.size(); step++) {
      name = targets.getOrDefault(name, name);
    }
    return name;
  }

  /** The most failures first. */
  public List<FailureMode> all() {
    Map<String, List<String>> byName =
        failuresByWords.keySet().stream()
            .collect(Collectors.groupingBy(this::name, LinkedHashMap::new, Collectors.toList()));
    return byName.entrySet().stream()
        .map(
            mode ->
                new FailureMode(
                    mode.getKey(),
                    mode.getValue().stream()
                        .mapToLong(words -> failuresByWords.getOrDefault(words, 0L))
                        .sum(),
                    mode.getValue()))
        .sorted(Comparator.comparingLong(mode -> -mode.failures()))
        .toList();
  }

  /** The words of every failure of this mode. */
  public String[] spellings(String mode) {
    String name = name(mode);
    return failuresByWords.keySet().stream()
        .filter(words -> name(words).equals(name))
        .toArray(String[]::new);
  }

  /** The mode that an input's field names, or a refusal that lists those on record. */
  public String require(String field, String typed) {
    if (spellings(typed).length == 0) {
      List<String> known = all().stream().map(mode -> Texts.quoted(mode.name())).toList();
      throw new Refusal(
          field,
          "No failure of this type has the mode %s. %s"
              .formatted(
                  Texts.quoted(typed),
                  known.isEmpty()
                      ? "None names a mode at all."
                      : "Its modes are "
                          + Texts.firstOf(
                              known.size(), known.stream().limit(NAMED_IN_REFUSAL).toList())
                          + "."));
    }
    return name(typed);
  }
}
