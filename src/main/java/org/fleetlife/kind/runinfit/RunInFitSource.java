package org.fleetlife.kind.runinfit;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.runin.RecordedRuns;
import org.fleetlife.runin.RecordedRuns.RecordedRun;
import org.fleetlife.study.KindSource;
import org.fleetlife.study.report.Sentences;

/** A fit's runs, from the recorded run-ins. */
@Singleton
class RunInFitSource extends KindSource<RunInFitInput> {
  private static final int KINDS_NAMED = 6;

  private final RecordedRuns records;

  RunInFitSource(RecordedRuns records) {
    super(RunInFitKind.ID, RecordTopic.RUN_INS);
    this.records = records;
  }

  @Override
  public Set<RecordScope.Part> parts() {
    return EnumSet.complementOf(EnumSet.of(RecordScope.Part.ANALOGUE_TYPES));
  }

  @Override
  public Drawn<RunInFitInput> draw(RunInFitInput input, RecordScope scope) {
    List<RecordedRun> all = records.of(scope);
    // A unit that is dead at hour 0 has no hours, and a run needs some.
    List<RecordedRun> used = all.stream().filter(run -> run.hours() > 0).toList();
    Require.that(
        !used.isEmpty(),
        "",
        "No run-in with any hours is recorded for "
            + scope.describe()
            + ". Enter or import run-ins, widen the choice of records, or bring a table.");
    List<RunInFitInput.Run> runs =
        used.stream()
            .map(run -> new RunInFitInput.Run(run.serial(), run.hours(), run.failures()))
            .toList();
    return new Drawn<>(
        new RunInFitInput(runs, null, input.confidence()), notes(all, used, scope), warnings(used));
  }

  private static List<String> notes(
      List<RecordedRun> all, List<RecordedRun> used, RecordScope scope) {
    Sentences notes = new Sentences();
    notes.add("Used: %s of %s.".formatted(Numbers.count(used.size(), "run-in"), scope.describe()));
    long open = used.stream().filter(run -> !run.closed()).count();
    notes.addCount(open, "run-in", "Still open, and counted up to the hours so far: %s.");
    if (all.size() > used.size()) {
      long dead =
          all.stream()
              .filter(run -> run.hours() == 0)
              .mapToLong(run -> run.failures().size())
              .sum();
      notes.add(
          "Left out for having no hours yet: %s%s."
              .formatted(
                  Numbers.count(all.size() - used.size(), "run-in"),
                  dead == 0 ? "" : ", with " + Numbers.count(dead, "failure") + " at hour 0"));
    }
    return notes
        .addIf(scope.component() != null, "Failures of other components, or of none, are left out.")
        .addIf(scope.until() != null, "A run-in that started by the cut-off date counts whole.")
        .toList();
  }

  private static List<String> warnings(List<RecordedRun> used) {
    List<String> warnings = new ArrayList<>();
    Set<String> kinds = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    used.forEach(run -> kinds.add(run.repairKind()));
    if (kinds.size() > 1) {
      warnings.add(
          "These runs follow different kinds of repair (%s%s), which may leave different defects. Choose one kind if it has enough runs."
              .formatted(
                  kinds.stream().limit(KINDS_NAMED).collect(Collectors.joining(", ")),
                  kinds.size() > KINDS_NAMED ? ", …" : ""));
    }
    long unfinished = used.stream().filter(run -> !run.closed() && run.endsInFailure()).count();
    if (unfinished > 0) {
      warnings.add(
          "In %s the hours stop at the last failure. Update them: hours without a failure that go unrecorded make the rate look too high."
              .formatted(Numbers.count(unfinished, "open run-in")));
    }
    return warnings;
  }
}
