package org.fleetlife.home.spend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.history.Departure;
import org.fleetlife.fleet.history.LogEnd;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.jspecify.annotations.Nullable;

/** Sums a type's events by component, by unit or by the words of their notes. */
@API(status = INTERNAL)
@ApplicationScoped
public class Spending {
  private static final int MOST_ITEMS = 10_000;
  private static final String FROM = " from event e join unit u on u.id = e.unit_id";

  /** Equal notes are read once. A stem goes by its commonest form, unless a rule names it. */
  private static final String BY_WORD =
      """
      with notes as (select row_number() over () id, lower(e.notes) words, %s %s group by lower(e.notes)),
        words as materialized (select distinct id, events, word from notes, note_words(words) word),
        stems as materialized (select word, word_stem(word) stem, sum(events) uses from words group by word),
        named as materialized (
          select s.word, coalesce(r.name, first_value(s.word) over (partition by s.stem order by s.uses desc, length(s.word), s.word)) name
          from stems s left join word_rule r on r.type_id = ? and r.stem = s.stem
          where s.stem is not null and case when r.stem is null
            then s.stem not in (select stem from unnest(?::text[]) plain, word_stem(plain) stem where stem is not null)
            else r.name is not null end)
      select name, sum(events), sum(failures), sum(hours), sum(cost)
      from (select distinct id, name from words join named using (word)) held join notes using (id) group by name
      """;

  private final Sql sql;
  private final String[] wordsOfAction = readWordsOfAction();

  Spending(Sql sql) {
    this.sql = sql;
  }

  /** Some events of a type: at a site, and from one day to another, wherever those are given. */
  public record Events(
      long typeId, @Nullable Long siteId, @Nullable LocalDate from, @Nullable LocalDate to) {
    /** The year that ends on a day. */
    public static Events yearTo(long typeId, @Nullable Long siteId, LocalDate last) {
      return new Events(typeId, siteId, last.minusYears(1).plusDays(1), last);
    }

    private Where where() {
      return new Where()
          .always("e.void_reason is null and u.void_reason is null")
          .always(
              "e.kind in ('failure', 'maintenance', 'overhaul') or e.cost is not null or"
                  + " e.downtime_hours is not null")
          .and("u.type_id = ?", typeId)
          .and(Departure.siteOn("e.date") + " = ?", siteId)
          .and("e.date >= ?", from)
          .and("e.date <= ?", to);
    }
  }

  /**
   * The days that the log of some types covers.
   *
   * @param last that of the last event, or the one on which the log breaks off before a few stray
   *     ones
   */
  public record Span(LocalDate first, LocalDate last, LocalDate lastOfAll) {
    /** A sentence on such stray events; empty where there are none. */
    public String strays() {
      return last.equals(lastOfAll)
          ? ""
          : "The log breaks off on %s. A few stray events follow, up to %s, and are not in that year."
              .formatted(last, lastOfAll);
    }

    /** A log that begins in the first month of that year is taken to cover it. */
    public boolean coversYearBefore() {
      return !first.isAfter(last.minusYears(2).plusMonths(1));
    }
  }

  /** Empty where they have no events. */
  public Optional<Span> span(Collection<Long> typeIds) {
    Long[] types = typeIds.toArray(Long[]::new);
    String days =
        "select distinct e.date"
            + FROM
            + " where u.type_id = any (?) and e.void_reason is null and u.void_reason is null order"
            + " by e.date %s limit ?";
    List<LocalDate> last =
        sql.list(
            days.formatted("desc"),
            row -> row.getObject(1, LocalDate.class),
            types,
            LogEnd.DAYS_NEEDED);
    return sql.first(days.formatted("asc"), row -> row.getObject(1, LocalDate.class), types, 1)
        .filter(first -> !last.isEmpty())
        .map(
            first ->
                new Span(
                    first,
                    LocalDate.ofEpochDay(
                        LogEnd.of(
                            last.stream()
                                .mapToInt(day -> (int) day.toEpochDay())
                                .sorted()
                                .toArray())),
                    last.get(0)));
  }

  boolean hasNotes(long typeId) {
    return sql.number(
            "select 1"
                + FROM
                + " where u.type_id = ? and e.notes is not null and e.void_reason is null limit 1",
            typeId)
        > 0;
  }

  public Totals total(Events events) {
    Where where = events.where();
    return sql.first(
            "select " + Totals.SUMS + FROM + where.sql(),
            row -> Totals.read(row, 1),
            where.arguments())
        .orElseThrow();
  }

  /** By the component's id, which is 0 where none is named. */
  public Map<Long, Totals> byComponent(Events events) {
    Where where = events.where();
    return sql.byId(
        "select e.component_id, " + Totals.SUMS + FROM + where.sql() + "group by 1",
        row -> Totals.read(row, 2),
        where.arguments());
  }

  public Spend of(Events events, Spend.By by) {
    Totals all = total(events);
    Measure measure = Measure.bestFor(all);
    return new Spend(
        measure,
        measure.of(all),
        items(events, by).stream()
            .sorted(
                Comparator.comparingDouble((Spend.Item item) -> -measure.of(item.totals()))
                    .thenComparingLong(item -> -item.events())
                    .thenComparing(
                        Spend.Item::name, Comparator.nullsLast(Comparator.naturalOrder())))
            .limit(MOST_ITEMS)
            .toList());
  }

  private List<Spend.Item> items(Events events, Spend.By by) {
    Where where = events.where();
    Sql.Mapper<Spend.Item> item = row -> new Spend.Item(row.getString(1), Totals.read(row, 2));
    return switch (by) {
      case COMPONENT ->
          sql.list(
              "select c.name, "
                  + Totals.SUMS
                  + FROM
                  + " left join component c on c.id = e.component_id"
                  + where.sql()
                  + "group by c.id",
              item,
              where.arguments());
      case UNIT ->
          sql.list(
              "select u.serial, " + Totals.SUMS + FROM + where.sql() + "group by u.id",
              item,
              where.arguments());
      case WORD ->
          sql.list(
              BY_WORD.formatted(Totals.SUMS, FROM + where.always("e.notes is not null").sql()),
              item,
              Stream.concat(
                      Arrays.stream(where.arguments()),
                      Stream.<Object>of(events.typeId(), wordsOfAction))
                  .toArray());
    };
  }

  private static String[] readWordsOfAction() {
    try (InputStream in =
        requireNonNull(Spending.class.getResourceAsStream("/words-of-action.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .flatMap(Pattern.compile(" ")::splitAsStream)
          .toArray(String[]::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
