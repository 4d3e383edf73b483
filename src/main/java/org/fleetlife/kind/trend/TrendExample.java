package org.fleetlife.kind.trend;

import java.math.BigDecimal;
import java.util.List;
import org.fleetlife.study.Example;

/** A synthetic fleet that wears, with one unit far worse than the rest. */
final class TrendExample {
  private static final List<TrendInput.FailureDetail> CAUSES =
      List.of(
          cause("Valve", "Leak", 4, 180),
          cause("Bearing", "Wear", 16, 950),
          cause("Valve", "Sticking", 3, 140),
          cause("Seal", "Leak", 6, 220),
          cause("Valve", "Leak", 5, 200),
          cause("Controller", "No signal", 2, 610),
          cause("Seal", "Wear", 7, 260));

  private TrendExample() {}

  static Example<TrendInput> compressors() {
    List<TrendInput.Run> runs =
        List.of(
            run(1, 6200, 2140, 4380, 5710),
            run(2, 5400, 3260, 4950),
            run(3, 7100, 1530, 4020, 5890, 6740),
            run(4, 4800, 3910),
            run(5, 6600, 2760, 5120, 6230),
            run(6, 5900, 740, 1620, 2310, 2880, 3450, 3790, 4260, 4610, 5030, 5340, 5580, 5820),
            run(7, 7400, 3580, 5460, 6510, 7180),
            run(8, 3900),
            run(9, 6800, 4170, 6050),
            run(10, 5100, 2490, 4730));
    return new Example<>("Synthetic: ten compressors", new TrendInput(runs, 5000.0, 0.9));
  }

  private static TrendInput.Run run(int number, double end, int... failures) {
    RunDraft run = new RunDraft("K-" + number);
    for (int i = 0; i < failures.length; i++) {
      run.fail(failures[i], CAUSES.get((number + i) % CAUSES.size()));
    }
    run.end(end);
    return run.build();
  }

  private static TrendInput.FailureDetail cause(String part, String mode, double hours, int cost) {
    return new TrendInput.FailureDetail(part, mode, hours, BigDecimal.valueOf(cost));
  }
}
