package org.fleetlife.model.advice;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlife.model.life.weigh.Draw;
import org.fleetlife.model.maintenance.Range;

/** Each draw's cycle under either kind of planned work, worked out when first asked for. */
final class Cycles {
  final Repairs repairs;
  final List<Draw> draws;
  private final int groups;
  private final Range span;
  private final Map<Policy.Action, List<Cycle>> known = new EnumMap<>(Policy.Action.class);

  Cycles(Repairs repairs, List<Draw> draws, int groups, Range span) {
    this.repairs = repairs;
    this.draws = draws;
    this.groups = groups;
    this.span = span;
  }

  List<Cycle> of(Policy.Action action) {
    return known.computeIfAbsent(
        action, key -> draws.stream().map(draw -> cycle(action, draw)).toList());
  }

  private Cycle cycle(Policy.Action action, Draw draw) {
    double[] factors = IntStream.range(0, groups).mapToDouble(draw.factor()).sorted().toArray();
    double low = span.low() / factors[groups - 1];
    double high = span.high() / factors[0];
    return action == Policy.Action.RENEW_AT_AGE
        ? Cycle.restarting(
            draw.law(),
            repairs.renewingShare(),
            new Range(low, high * Prospects.WHOLE_LIFE / Prospects.HORIZON))
        : Cycle.running(draw.law(), repairs.ageKept(), new Range(low, high));
  }
}
