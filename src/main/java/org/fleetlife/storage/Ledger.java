package org.fleetlife.storage;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlife.model.Problem;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** A lot's history as plain values: how many went in, and what became of them. */
public record Ledger(LocalDate placed, int quantity, List<Entry> entries) {
  /**
   * An inspection or a taking-out. The count is 0 where all were sound.
   *
   * @param componentId the assembly that failed, if one is named
   */
  public record Entry(
      LocalDate date,
      InspectionOutcome outcome,
      int count,
      @Nullable FailureCause cause,
      @Nullable Long componentId) {
    /** An entry that names no assembly. */
    public Entry(
        LocalDate date, InspectionOutcome outcome, int count, @Nullable FailureCause cause) {
      this(date, outcome, count, cause, null);
    }

    /** The same, naming this assembly or none. */
    public Entry of(@Nullable Long assembly) {
      return new Entry(date, outcome, count, cause, assembly);
    }

    /** A lot has at most one entry of each outcome, cause and assembly on a day. */
    boolean sameKindAndDay(Entry other) {
      return date.equals(other.date)
          && outcome == other.outcome
          && cause == other.cause
          && Objects.equals(componentId, other.componentId);
    }
  }

  /**
   * Units that share a fate, with ages in years.
   *
   * @param lastGood the age at the last inspection that found them sound, or 0
   * @param time the age at which they were found failed; else the same as {@code lastGood}
   * @param cause null for units that were sound when last seen
   * @param componentId the assembly that failed, if one is named
   */
  public record Fate(
      double lastGood,
      double time,
      int count,
      @Nullable FailureCause cause,
      @Nullable Long componentId) {
    /** A fate that names no assembly. */
    public Fate(double lastGood, double time, int count, @Nullable FailureCause cause) {
      this(lastGood, time, count, cause, null);
    }

    /** Whether they failed from being stored. Any other failure only ends the watch. */
    public boolean agedOut() {
      return cause != null && cause != FailureCause.OTHER;
    }
  }

  /** On one day, units are inspected before they are taken out. */
  public Ledger {
    entries =
        entries.stream()
            .sorted(Comparator.comparing(Entry::date).thenComparing(Entry::outcome))
            .toList();
  }

  /** Calendar years, so that an anniversary is a whole number whatever the leap days. */
  public static double years(LocalDate from, LocalDate to) {
    long whole = ChronoUnit.YEARS.between(from, to);
    LocalDate last = from.plusYears(whole);
    return whole
        + (double) ChronoUnit.DAYS.between(last, to)
            / (double) ChronoUnit.DAYS.between(last, from.plusYears(whole + 1));
  }

  public long remaining() {
    return quantity - entries.stream().mapToLong(Entry::count).sum();
  }

  long count(InspectionOutcome outcome) {
    return entries.stream()
        .filter(entry -> entry.outcome() == outcome)
        .mapToLong(Entry::count)
        .sum();
  }

  /** The days on which the lot was inspected, in order. */
  public List<LocalDate> inspected() {
    return entries.stream()
        .filter(entry -> entry.outcome() != InspectionOutcome.TAKEN_OUT)
        .map(Entry::date)
        .distinct()
        .toList();
  }

  /** How many units each inspection left sound. */
  public Map<LocalDate, Long> soundByDay() {
    Map<LocalDate, Long> sound = new HashMap<>();
    long left = quantity;
    for (Entry entry : entries) {
      left -= entry.count();
      if (entry.outcome() != InspectionOutcome.TAKEN_OUT) {
        sound.put(entry.date(), left);
      }
    }
    return sound;
  }

  public @Nullable LocalDate lastInspected() {
    return inspected().stream().max(Comparator.naturalOrder()).orElse(null);
  }

  public Ledger with(Entry entry) {
    return new Ledger(placed, quantity, Stream.concat(entries.stream(), Stream.of(entry)).toList());
  }

  /** The history as it stood at the end of a day. */
  public Ledger until(LocalDate day) {
    return new Ledger(
        placed, quantity, entries.stream().filter(entry -> !entry.date().isAfter(day)).toList());
  }

  /** Why this history cannot have happened, if it cannot. */
  public Optional<Problem> fault() {
    long left = quantity;
    for (Entry entry : entries) {
      if (entry.date().isBefore(placed)) {
        return Optional.of(
            new Problem(
                "date",
                "The entry of %s comes before the lot was placed, on %s."
                    .formatted(entry.date(), placed)));
      }
      if (left == 0) {
        return Optional.of(
            new Problem(
                "date",
                "No unit would be left for the entry of %s: all have failed or been taken out by then."
                    .formatted(entry.date())));
      }
      if (entry.count() > left) {
        return Optional.of(
            new Problem(
                "count",
                "On %s the lot would hold only %s, so %s cannot have %s."
                    .formatted(
                        entry.date(),
                        Numbers.count(left, "unit"),
                        Numbers.count(entry.count()),
                        entry.outcome() == InspectionOutcome.FAILED
                            ? "failed"
                            : "been taken out")));
      }
      left -= entry.count();
    }
    return Optional.empty();
  }

  /**
   * What became of every unit. One that is taken out, or still stored, is known to be sound only up
   * to its last inspection.
   */
  public List<Fate> fates() {
    List<Fate> fates = new ArrayList<>();
    double before = 0;
    double latest = 0;
    for (Entry entry : entries) {
      double age = years(placed, entry.date());
      if (entry.outcome() == InspectionOutcome.TAKEN_OUT) {
        fates.add(new Fate(latest, latest, entry.count(), null));
        continue;
      }
      if (age > latest) {
        before = latest;
        latest = age;
      }
      if (entry.outcome() == InspectionOutcome.FAILED) {
        fates.add(new Fate(before, age, entry.count(), entry.cause(), entry.componentId()));
      }
    }
    if (remaining() > 0) {
      fates.add(new Fate(latest, latest, (int) remaining(), null));
    }
    return fates;
  }
}
