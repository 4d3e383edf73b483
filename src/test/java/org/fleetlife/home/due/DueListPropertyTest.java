package org.fleetlife.home.due;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.Pace;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.home.due.job.Marks;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.home.due.job.UnitWindows;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Coded;
import org.junit.jupiter.api.Test;

/** The due list of random histories, against {@link WalkedUnit}. */
class DueListPropertyTest {
  private static final int HISTORIES = 1000;
  private static final int NO_SLIP = -1;
  private static final LocalDate TODAY = LocalDate.of(2024, 3, 31);

  @Test
  void theListAgreesWithAWalkThroughTheDays() {
    Map<DueState, Integer> seen = new EnumMap<>(DueState.class);
    for (int seed = 0; seed < HISTORIES; seed++) {
      WalkedUnit unit = new WalkedUnit(random(seed), TODAY);
      List<DueItem> items = list(unit, NO_SLIP);
      for (int job = 0; job < unit.jobs.size(); job++) {
        WalkedUnit.Answer walked = unit.walk(unit.jobs.get(job));
        DueItem item = items.get(job);
        String where = "seed " + seed + ", job " + job;
        assertThat(item.state().code()).as(where).isEqualTo(walked.state());
        assertThat(item.latestDate()).as(where).isEqualTo(walked.lastDay());
        assertThat(requireNonNullElse(item.dueMeter(), -1.0))
            .as(where)
            .isCloseTo(requireNonNullElse(walked.dueMeter(), -1.0), within(1e-5));
        assertThat(item.doubtfulEvents()).as(where).isEmpty();
        seen.merge(item.state(), 1, Integer::sum);
      }
    }
    assertThat(seen.values()).hasSize(3).allMatch(count -> count > 30);
  }

  @Test
  void noReadingTypedTenfoldPutsWorkOffWithoutANoteThatNamesIt() {
    int pressing = 0;
    int putOff = 0;
    for (int seed = 0; seed < HISTORIES; seed++) {
      WalkedUnit unit = new WalkedUnit(random(seed), TODAY);
      List<DueItem> sound = list(unit, NO_SLIP);
      for (int slip = 0; slip < unit.entries.size(); slip++) {
        List<DueItem> slipped = list(unit, slip);
        WalkedUnit.Entry wrong = unit.entries.get(slip);
        for (int job = 0; job < sound.size(); job++) {
          DueItem item = slipped.get(job);
          pressing += sound.get(job).state().pressing() ? 1 : 0;
          if (sound.get(job).state().pressing() && item.state() == DueState.COMING) {
            putOff++;
            String where = "seed " + seed + ", job " + job + ", " + wrong;
            assertThat(item.note())
                .as(where)
                .contains(
                    Numbers.entered(10 * wrong.meter()),
                    unit.inService.plusDays(wrong.day()).toString());
            assertThat(item.doubtfulEvents())
                .as(where)
                .extracting(DueItem.DoubtfulEvent::id)
                .contains(slip + 1L);
          }
        }
      }
    }
    System.out.printf(
        "Of %d jobs that were due or overdue, a slip made %d coming%n", pressing, putOff);
    assertThat(putOff).isPositive().isLessThan(pressing / 1000);
  }

  /** Neighbouring seeds would start alike. */
  private static Random random(int seed) {
    return new Random(seed * 0x9e3779b97f4a7c15L);
  }

  /** In the order of the jobs. */
  private static List<DueItem> list(WalkedUnit unit, int slip) {
    List<LoggedEvent> events = new ArrayList<>();
    Map<Long, String> jobs = new HashMap<>();
    for (WalkedUnit.Entry entry : unit.entries) {
      long id = events.size() + 1L;
      events.add(
          new LoggedEvent(
              id,
              (int) unit.inService.plusDays(entry.day()).toEpochDay(),
              Coded.parse(EventKind.class, entry.kind()),
              entry.meter() * (events.size() == slip ? 10 : 1),
              0,
              entry.part(),
              entry.renewed()));
      if (entry.job() != null) {
        jobs.put(id, entry.job().name());
      }
    }
    UnitLog log =
        new UnitLog(
            1,
            "T-1",
            true,
            null,
            unit.inService,
            0,
            events,
            false,
            null,
            Pace.of(UsageUnit.HOURS, DoubleStream::empty));
    List<Schedule> schedules = unit.jobs.stream().map(job -> schedule(unit, job)).toList();
    return new UnitWindows(schedules, new Marks(jobs, Map.of()), TODAY)
        .of(log).stream().map(window -> DueItem.of(window, null, TODAY)).toList();
  }

  private static Schedule schedule(WalkedUnit unit, WalkedUnit.Job job) {
    return Schedule.of(
        new FixedJob(
            unit.jobs.indexOf(job) + 1L,
            new RecordScope.Named(1, "Pump"),
            UsageUnit.HOURS,
            job.part() == 0 ? null : new RecordScope.Named(job.part(), "Part"),
            job.name(),
            Set.of(job.name()),
            job.usage() == 0 ? null : job.usage(),
            job.days() == 0 ? null : job.days(),
            job.firstDay() == 0 ? null : unit.inService.plusDays(job.firstDay()),
            job.renews(),
            false,
            null,
            null,
            job.months() == 0 ? null : job.months(),
            unit.jobs.stream()
                .filter(other -> other.covers(job))
                .map(WalkedUnit.Job::name)
                .collect(Collectors.toSet()),
            Set.of()));
  }
}
