package org.fleetlife.runin;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.List;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.Unit;
import org.jspecify.annotations.Nullable;

/** One run of a repaired unit, watched for failures from hour 0. */
@Entity
public class RunIn extends StoredRecord {
  public static final long MOST_HOURS = 1_000_000;

  @ManyToOne public Unit unit;
  public String repairKind;
  public LocalDate start;

  /** The hours run so far; never fewer than those of its last failure. */
  public double hours;

  public boolean closed;

  /** A run-in's fields. */
  public record RunInView(
      long id,
      String serial,
      String repairKind,
      LocalDate start,
      double hours,
      boolean closed,
      @Nullable String voidReason,
      int version) {}

  /** Its current failures, in order of their hours. */
  List<RunInFailure> failures() {
    return RunInFailure.list(
        "from RunInFailure f left join fetch f.component where f.run.id = ?1 and f.voidReason is"
            + " null order by f.hour, f.id",
        id);
  }

  boolean running() {
    return !closed && voidReason == null;
  }

  @Override
  public String noun() {
    return "run-in";
  }

  @Override
  public String describe() {
    return "Run-in of " + unit.serial + ", " + start;
  }

  @Override
  public String path() {
    return "/run-ins/" + id;
  }

  @Override
  public RunInView view() {
    return new RunInView(id, unit.serial, repairKind, start, hours, closed, voidReason, version);
  }

  @Override
  public Reach reach() {
    return unit.reach(RecordTopic.RUN_INS, start);
  }
}
