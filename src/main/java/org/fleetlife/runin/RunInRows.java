package org.fleetlife.runin;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.report.Cell;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Paged;

/** Run-ins as rows of a table. */
@ApplicationScoped
class RunInRows {
  static final List<String> HEADINGS =
      List.of("Unit", "Type", "Repair", "Started", "Hours run", "Failures", "Status");

  private final Sql sql;
  private final ApprovedDurations durations;

  RunInRows(Sql sql, ApprovedDurations durations) {
    this.sql = sql;
    this.durations = durations;
  }

  Paged<RunProgress> progress(Paged<RunIn> runs) {
    return new Paged<>(progress(runs.items()), runs.page(), runs.size(), runs.hasNext());
  }

  List<RunProgress> progress(List<RunIn> runs) {
    Map<Long, Long> failures = new HashMap<>();
    sql.stream(
        "select run_id, count(*) from run_in_failure where void_reason is null and run_id = any (?)"
            + " group by run_id",
        row -> failures.put(row.getLong(1), row.getLong(2)),
        (Object) runs.stream().map(run -> run.id).toArray(Long[]::new));
    Map<Long, ApprovedDurations.Target> targets =
        durations.of(runs.stream().filter(RunIn::running).toList());
    return runs.stream()
        .map(run -> new RunProgress(run, failures.getOrDefault(run.id, 0L), targets.get(run.id)))
        .toList();
  }

  static List<Cell> cells(RunProgress progress) {
    RunIn run = progress.run();
    return List.of(
        Cell.link(run.unit.serial, run.path()),
        Cell.text(run.unit.type.name),
        Cell.text(run.repairKind),
        Cell.text(run.start),
        Cell.asEntered(run.hours),
        Cell.count(progress.failures()),
        progress.status());
  }
}
