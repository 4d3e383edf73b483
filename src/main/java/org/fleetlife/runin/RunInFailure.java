package org.fleetlife.runin;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** A failure during a run-in. It is no event of the unit's service, and enters no life fit. */
@Entity
public class RunInFailure extends StoredRecord {
  @ManyToOne public RunIn run;

  /** Hours into the run. */
  public double hour;

  @ManyToOne public @Nullable Component component;

  /** Negative for a credit. */
  public @Nullable BigDecimal cost;

  /** A run-in failure's fields. */
  public record RunInFailureView(
      long id,
      long runIn,
      double hour,
      @Nullable String component,
      @Nullable BigDecimal cost,
      @Nullable String voidReason,
      int version) {}

  @Override
  public String noun() {
    return "run-in failure";
  }

  @Override
  public String describe() {
    return "Failure at "
        + Numbers.entered(hour)
        + " h in the run-in of "
        + run.unit.serial
        + ", "
        + run.start;
  }

  @Override
  public String path() {
    return "/run-in-failures/" + id;
  }

  @Override
  public RunInFailureView view() {
    return new RunInFailureView(
        id, run.id, hour, component == null ? null : component.name, cost, voidReason, version);
  }

  @Override
  public Reach reach() {
    return run.reach();
  }
}
