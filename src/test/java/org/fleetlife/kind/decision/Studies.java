package org.fleetlife.kind.decision;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.LifeFitInput;
import org.fleetlife.kind.lifefit.LifeFitKind;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.study.StudyResult;
import org.fleetlife.web.Json;

/** Runs studies and chains of them with no database, on synthetic data. */
public final class Studies {
  public static final StudyContext ALONE = StudyContext.standalone(UsageUnit.HOURS);

  private Studies() {}

  /** Runs a kind on JSON written with single quotes. */
  public static <I, R extends StudyResult> Outcome<R> run(
      StudyKind<I, R> kind, String json, StudyContext context) {
    return kind.run(Json.bind(Json.parse(json.replace('\'', '"')), kind.inputType()), context);
  }

  /** The context of a study that draws on this one. */
  public static <I> StudyContext after(StudyKind<I, ?> kind, I input, StudyContext context) {
    Parent saved = new Saved(kind.info().id(), input, kind.run(input, context).result(), context);
    return new StudyContext(context.usageUnit(), saved, context.seed());
  }

  public static StudyContext afterFit(String distribution, List<Observation> rows) {
    return after(new LifeFitKind(), new LifeFitInput(distribution, rows, null, null), ALONE);
  }

  /** Units under minimal repair with a scale of 1,000, each watched from new to the given age. */
  public static List<Observation> repairedFleet(
      Random random, double shape, int units, double age) {
    List<Observation> rows = new ArrayList<>();
    for (int unit = 0; unit < units; unit++) {
      double entry = 0;
      double load = 0;
      while (entry < age) {
        load += random.nextExponential();
        double next = 1000 * Math.pow(load, 1 / shape);
        Observation row = next < age ? Observation.failed(next) : Observation.suspended(age);
        rows.add(row.enteredAt(entry).of("U" + unit));
        entry = next;
      }
    }
    return rows;
  }

  /** Parts with a Weibull life of scale 1,000, each run to failure. */
  public static List<Observation> lives(Random random, double shape, int parts) {
    return Stream.generate(() -> 1000 * Math.pow(random.nextExponential(), 1 / shape))
        .limit(parts)
        .map(Observation::failed)
        .toList();
  }

  public static List<String> faultyFields(Runnable study) {
    return catchThrowableOfType(Refusal.class, study::run).problems().stream()
        .map(Problem::field)
        .toList();
  }

  private record Saved(String kind, Object input, Object result, StudyContext context)
      implements Parent {
    @Override
    public <I> I input(Class<I> type) {
      return type.cast(Json.parse(Json.write(input), input.getClass()));
    }

    @Override
    public <R> R result(Class<R> type) {
      return Json.parse(Json.write(result), type);
    }
  }
}
