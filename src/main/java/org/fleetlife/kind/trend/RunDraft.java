package org.fleetlife.kind.trend;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run being put together from a table's rows or from the records. */
final class RunDraft {
  private final String serial;
  private final List<Double> failures = new ArrayList<>();
  private final List<TrendInput.FailureDetail> details = new ArrayList<>();
  private @Nullable Double entry;
  private @Nullable Double end;
  private boolean detailed;

  RunDraft(String serial) {
    this.serial = serial;
  }

  void start(double age) {
    entry = age;
  }

  void fail(double age, TrendInput.FailureDetail detail) {
    failures.add(age);
    details.add(detail);
    detailed |= !detail.equals(TrendInput.FailureDetail.NONE);
  }

  void end(double age) {
    end = age;
  }

  boolean started() {
    return entry != null;
  }

  boolean ended() {
    return end != null;
  }

  /** A run with no end row stops at its last failure. */
  TrendInput.Run build() {
    Double last = end != null ? end : failures.stream().max(Double::compare).orElse(entry);
    return new TrendInput.Run(serial, entry, last, failures, detailed ? details : null);
  }
}
