package org.fleetlife.home.due;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A random history with random schedules, and what is due by a plain walk through its days. It uses
 * nothing of the product. Day 0 is the day in service.
 */
final class WalkedUnit {
  private static final int DAYS_AHEAD = 3000;

  final int today;
  final LocalDate inService;
  final List<Job> jobs = new ArrayList<>();
  final List<Entry> entries = new ArrayList<>();

  /** A limit of 0 is none, a part of 0 is the whole unit, and a first day of 0 is from new. */
  record Job(
      String name,
      double usage,
      int days,
      int months,
      int part,
      boolean renews,
      int firstDay,
      Job includes) {
    boolean covers(Job other) {
      return name.equals(other.name) || (includes != null && includes.covers(other));
    }
  }

  /** The meter is the present one's, and the usage that of all. A new meter starts from 0. */
  record Entry(
      int day, String kind, double meter, double usage, int part, boolean renewed, Job job) {}

  /** The meter is null for a job with no limit in usage, or whose limit lay on an earlier meter. */
  record Answer(String state, Double dueMeter, LocalDate lastDay) {}

  WalkedUnit(Random random, LocalDate date) {
    today = 60 + random.nextInt(1400);
    inService = date.minusDays(today);
    for (int i = 0, count = 1 + random.nextInt(4); i < count; i++) {
      int limits = 1 + random.nextInt(7);
      jobs.add(
          new Job(
              "job " + i,
              (limits & 1) == 0 ? 0 : 100 + random.nextInt(1500) + 0.37,
              (limits & 2) == 0 ? 0 : 20 + random.nextInt(400),
              (limits & 4) == 0 ? 0 : 1 + random.nextInt(14),
              random.nextInt(3),
              random.nextBoolean(),
              random.nextInt(4) == 0 ? 1 + random.nextInt(today) : 0,
              i > 0 && random.nextBoolean() ? jobs.get(random.nextInt(i)) : null));
    }
    double pace = 1 + 11 * random.nextDouble();
    double usage = 0;
    double replacedAt = 0;
    int apart = 10 + random.nextInt(120);
    int last = today - (random.nextBoolean() ? 0 : random.nextInt(50));
    for (int day = 1; day <= last; day++) {
      usage += Math.ceil(pace * (0.5 + random.nextDouble()));
      if (day < last && random.nextInt(900) == 0) {
        entries.add(new Entry(day, "meter_replaced", usage - replacedAt, usage, 0, false, null));
        replacedAt = usage;
      } else if (day == last || random.nextInt(apart) == 0) {
        do {
          entries.add(entry(random, day, usage - replacedAt, usage));
        } while (random.nextInt(8) == 0);
      }
    }
  }

  Answer walk(Job job) {
    double[] usage = usageByDay();
    int start = job.firstDay;
    for (Entry entry : entries) {
      boolean renewal =
          entry.kind.equals("overhaul")
              || (entry.renewed && (entry.part == 0 || entry.part == job.part));
      if ((entry.job != null && entry.job.covers(job)) || (job.renews && renewal)) {
        start = entry.day;
      }
    }
    int days = job.days == 0 ? Integer.MAX_VALUE : job.days;
    for (int passed = 1; job.months > 0 && passed < days; passed++) {
      if (!inService
          .plusDays(start + passed)
          .isBefore(inService.plusDays(start).plusMonths(job.months))) {
        days = passed;
      }
    }
    double limit = job.usage == 0 ? Double.POSITIVE_INFINITY : job.usage;
    int lastDay = start;
    while (lastDay + 1 - start <= days && usage[lastDay + 1] - usage[start] <= limit) {
      lastDay++;
    }
    boolean near = 10L * (today - start) >= 9L * days || usage[today] - usage[start] >= 0.9 * limit;
    Entry newest = entries.get(entries.size() - 1);
    double dueMeter = usage[start] + limit - (newest.usage - newest.meter);
    return new Answer(
        today > lastDay ? "overdue" : near ? "due" : "coming",
        job.usage == 0 || dueMeter < 0 ? null : Double.valueOf(dueMeter),
        inService.plusDays(lastDay));
  }

  private Entry entry(Random random, int day, double meter, double usage) {
    Job job = jobs.get(random.nextInt(jobs.size()));
    return switch (random.nextInt(10)) {
      case 0 -> new Entry(day, "overhaul", meter, usage, 0, false, null);
      case 1, 2 ->
          new Entry(day, "failure", meter, usage, random.nextInt(3), random.nextBoolean(), null);
      case 3, 4, 5 -> new Entry(day, "reading", meter, usage, 0, false, null);
      default -> new Entry(day, "maintenance", meter, usage, job.part, job.renews, job);
    };
  }

  /** Evenly between the readings, and after the last as in the year before it. */
  private double[] usageByDay() {
    double[] usage = new double[today + DAYS_AHEAD];
    int known = 0;
    for (Entry entry : entries) {
      for (int day = known + 1; day <= entry.day; day++) {
        usage[day] = usage[day - 1] + (entry.usage - usage[day - 1]) / (entry.day - day + 1);
      }
      known = entry.day;
    }
    int span = Math.min(365, known);
    double daily = (usage[known] - usage[known - span]) / span;
    for (int day = known + 1; day < usage.length; day++) {
      usage[day] = usage[day - 1] + daily;
    }
    return usage;
  }
}
