package org.fleetlife.kind.runinfit;

import java.util.List;
import org.fleetlife.model.runin.Refits;
import org.fleetlife.model.runin.RunInData;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.study.Parent;

/** A saved run-in fit, as a decision sees it. */
public final class FittedRunIn {
  private final Parent parent;
  private final RunInFitResult result;

  public FittedRunIn(Parent parent) {
    this.parent = parent;
    this.result = parent.result(RunInFitResult.class);
  }

  public RunInFitResult result() {
    return result;
  }

  public boolean hasFewFailures() {
    return result.failures() < RunInFitWarnings.FEW_FAILURES;
  }

  /** Refits of the same runs, simulated from the fit. */
  public List<SettlingRate> draws(long seed) {
    return new Refits(data(), result.rate(), seed).rates();
  }

  /** The latest hour that the fit's data reach. */
  public double longestRun() {
    return data().end();
  }

  private RunInData data() {
    return RunChecks.toData(parent.input(RunInFitInput.class));
  }
}
