package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.kind.examination.EventDetails;
import org.fleetlife.kind.findings.BadUnits;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.KindSource;
import org.fleetlife.study.RecordSource.Suggestion;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyContext;
import org.fleetlife.web.Json;

/** Gives an economic-life study its rows from a type's log, and the price kept with the type. */
@Singleton
class EconomicLifeRecords extends KindSource<EconomicLifeInput> {
  private final UnitLogs logs;
  private final TypePrices prices;
  private final Sql sql;

  EconomicLifeRecords(UnitLogs logs, TypePrices prices, Sql sql) {
    super(EconomicLifeKind.ID, RecordTopic.EVENTS);
    this.logs = logs;
    this.prices = prices;
    this.sql = sql;
  }

  /** A unit is bought and sold whole, and takes its age with it from site to site. */
  @Override
  public Set<RecordScope.Part> parts() {
    return Set.of(RecordScope.Part.SINCE, RecordScope.Part.UNTIL);
  }

  @Override
  public List<Suggestion> suggest(RecordScope scope) {
    TypePrices.TypePrice kept = prices.of(scope.type().id());
    String source = "Kept with " + scope.type().name();
    return Stream.concat(
            Stream.ofNullable(kept.price())
                .map(price -> new Suggestion("price", price.doubleValue(), source)),
            Stream.ofNullable(kept.yearlyLoss())
                .map(loss -> new Suggestion("yearlyLoss", loss, source)))
        .toList();
  }

  @Override
  public void keepFrom(StudyContent saved, RecordScope scope) {
    EconomicLifeInput input = Json.parse(saved.input(), EconomicLifeInput.class);
    prices.keepFromStudy(
        scope.type(),
        new TypePrices.TypePrice(
            BigDecimal.valueOf(requireNonNull(input.price())), input.yearlyLoss()),
        saved.author());
  }

  @Override
  public Drawn<EconomicLifeInput> draw(EconomicLifeInput given, RecordScope scope) {
    // Resale values take the place of the loss that the type has filled in.
    boolean keptLoss =
        given.resaleValues() != null
            && Objects.equals(given.yearlyLoss(), prices.of(scope.type().id()).yearlyLoss());
    EconomicLifeInput input = keptLoss ? given.withResale(null, given.resaleValues()) : given;
    FleetLog log = logs.watched(scope);
    EventDetails details = new EventDetails(sql, log);
    Map<Long, Double> hours =
        requireNonNullElse(input.downtimeCostPerHour(), 0.0) > 0 ? downtimes(scope) : Map.of();
    LoggedYears logged = new LoggedYears(log, details::cost);
    Require.that(
        !logged.lacksCosts() || !hours.isEmpty(),
        "records",
        "No event of %s has a cost. Import the costs, or bring a table of yearly costs."
            .formatted(scope.describe()));
    Map<String, Double> ratios = BadUnits.in(log).ratios();
    BiFunction<LoggedYears, Boolean, EconomicLifeInput> filled =
        (years, startUnknown) ->
            input.withRows(
                null,
                years.rows(event -> hours.getOrDefault(event, 0.0), ratios),
                new EconomicLifeInput.LogState(years.today(), startUnknown));
    Drawn<EconomicLifeInput> drawn =
        new Drawn<>(filled.apply(logged, false), logged.notes(), logged.warnings());

    FleetLog other = log.otherWay().orElse(null);
    if (other == null || logged.costs.startsLate()) {
      return drawn;
    }
    LifeStudy fromNew = new LifeStudy(drawn.input(), StudyContext.DEFAULT_SEED);
    LifeStudy fromStart =
        new LifeStudy(
            filled.apply(new LoggedYears(other, details::cost), false), StudyContext.DEFAULT_SEED);
    boolean differ = differ(fromNew.result(), fromStart.result());
    return differ || log.alwaysAsks()
        ? new Drawn<>(filled.apply(logged, differ), drawn.notes(), drawn.warnings())
            .warningFirst(log.question(answer(fromNew), answer(fromStart)))
        : drawn;
  }

  private static boolean differ(EconomicLifeResult one, EconomicLifeResult other) {
    Integer life = one.economicLife();
    List<Integer> window = other.window();
    if (life == null || window == null) {
      return life != null || window != null;
    }
    return life < window.get(0) || life > window.get(1);
  }

  private static String answer(LifeStudy study) {
    Integer life = study.hasEstimate() ? study.estimate().life() : null;
    return life == null
        ? "No economic life can be named."
        : "Replace them at " + LifeSentence.years(life) + ".";
  }

  private Map<Long, Double> downtimes(RecordScope scope) {
    logs.requireRoomForRows(scope);
    Map<Long, Double> hours = new HashMap<>();
    sql.stream(
        "select e.id, e.downtime_hours from event e join unit u on u.id = e.unit_id where u.type_id"
            + " = ? and e.void_reason is null and e.downtime_hours > 0",
        row -> hours.put(row.getLong(1), row.getDouble(2)),
        scope.type().id());
    return hours;
  }
}
