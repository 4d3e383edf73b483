package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlife.model.life.repair.RepairLog;
import org.jspecify.annotations.Nullable;

/** What checked rows tell beyond their ages: the site of each, and each unit's order of repairs. */
public final class Histories {
  private final List<String> sites;
  private final RepairLog log;
  private @Nullable Observation last;
  private boolean single = true;
  private boolean sorted = true;

  Histories(int rows) {
    sites = new ArrayList<>(rows);
    log = new RepairLog(rows);
  }

  public static Histories of(List<Observation> rows) {
    Histories histories = new Histories(rows.size());
    rows.forEach(histories::add);
    return histories;
  }

  void add(Observation row) {
    double entry = row.entry() == null ? 0 : row.entry();
    double time = requireNonNull(row.time());
    single &= row.lastGood() == null && (row.count() == null || row.count() <= 1);
    if (time > 0) {
      double before = last == null ? 0 : requireNonNull(last.time());
      boolean same =
          last != null
              && Objects.equals(row.serial(), last.serial())
              && (row.serial() != null || entry == before);
      sorted &= !same || (entry == 0 && time >= before);
      log.add(same, entry, time, row.status() == Observation.Status.FAILED, null, null);
      sites.add(requireNonNullElse(row.site(), "").strip());
      last = row;
    }
  }

  /** The site of each row that the life data keep; empty text for none. */
  public Stream<String> sites() {
    return sites.stream();
  }

  /**
   * Empty where the rows are no histories: grouped or inspected rows, or lives that were sorted by
   * length, whose order says nothing of what a repair did.
   */
  public Optional<RepairLog> repairLog() {
    return single && !sorted ? Optional.of(log) : Optional.empty();
  }
}
