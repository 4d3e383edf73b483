package org.fleetlife.storage;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fleetlife.fleet.Site;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** Records the inspection of many lots at one site on one day: all of them, or none. */
@ApplicationScoped
@Transactional
class Rounds {
  private static final int MOST_LOTS = 1000;

  private final Inspections inspections;
  private final Ledgers ledgers;

  Rounds(Inspections inspections, Ledgers ledgers) {
    this.inspections = inspections;
    this.ledgers = ledgers;
  }

  /** A round, with what was found in each lot under that lot's id. */
  public record RoundInput(
      @Nullable String site,
      @Nullable LocalDate date,
      @Nullable Map<Long, @Nullable Finding> findings) {}

  /**
   * How many units had failed from each cause. With none, all were sound.
   *
   * @param inspected false for a lot that the round passed over
   */
  public record Finding(
      @Nullable Boolean inspected,
      @Nullable Integer ageing,
      @Nullable Integer corrosion,
      @Nullable Integer other) {
    int count(FailureCause cause) {
      return requireNonNullElse(
          switch (cause) {
            case AGEING -> ageing;
            case CORROSION -> corrosion;
            case OTHER -> other;
          },
          0);
    }
  }

  /** What a round recorded. */
  public record RoundSummary(int lots, long failed) {}

  static String field(long lot, String name) {
    return "findings." + lot + "." + name;
  }

  RoundSummary record(RoundInput input) {
    Checks checks =
        new Checks()
            .given("site", input.site())
            .given("date", input.date())
            .past("date", input.date());
    Optional<Site> site = checks.found(() -> Site.optional("site", input.site()));
    // A lot's history can be judged only at a known site, on a day that can be.
    boolean isPlaced = !checks.hasFaults();
    checks.given("findings", input.findings());
    Map<Long, @Nullable Finding> findings = requireNonNullElse(input.findings(), Map.of());
    Require.that(findings.size() <= MOST_LOTS, "findings", "Send at most 1,000 lots at a time.");
    ledgers.lock();
    Map<Long, List<InspectionInput>> planned = new LinkedHashMap<>();
    findings.forEach(
        (lot, given) ->
            checks.also(
                () -> {
                  Finding finding = Require.given("findings." + lot, given);
                  if (wasInspected(lot, finding) && isPlaced) {
                    planned.put(
                        lot,
                        entries(
                            lot, site.orElseThrow(), Require.given("date", input.date()), finding));
                  }
                }));
    checks.done();
    Require.that(
        !planned.isEmpty(),
        "",
        "No lot is marked as inspected, so nothing was saved. Tick each lot that you inspected.");
    planned.forEach((lot, entries) -> entries.forEach(entry -> inspections.create(lot, entry)));
    return new RoundSummary(
        planned.size(),
        planned.values().stream()
            .flatMap(List::stream)
            .mapToLong(entry -> requireNonNullElse(entry.count(), 0))
            .sum());
  }

  private static boolean wasInspected(long lot, Finding finding) {
    boolean inspected = !Boolean.FALSE.equals(finding.inspected());
    Checks checks = new Checks();
    for (FailureCause cause : FailureCause.values()) {
      checks
          .between(field(lot, cause.code()), finding.count(cause), 0, Lot.MOST_UNITS)
          .that(
              inspected || finding.count(cause) <= 0,
              field(lot, cause.code()),
              "Tick the lot as inspected, or clear this count.");
    }
    checks.done();
    return inspected;
  }

  private List<InspectionInput> entries(long id, Site site, LocalDate date, Finding finding) {
    String field = field(id, "inspected");
    Lot lot =
        Lot.<Lot>findByIdOptional(id)
            .filter(found -> found.voidReason == null && found.site.id.equals(site.id))
            .orElseThrow(() -> new Refusal(field, "There is no such lot at " + site.name + "."));
    Ledger ledger = ledgers.of(lot);
    Require.that(
        !ledger.inspected().contains(date),
        field,
        "This lot already has an inspection on that date. Untick it, or correct that one.");
    List<InspectionInput> entries =
        Arrays.stream(FailureCause.values())
            .filter(cause -> finding.count(cause) > 0)
            .map(
                cause ->
                    new InspectionInput(
                        date,
                        InspectionOutcome.FAILED,
                        finding.count(cause),
                        cause,
                        null,
                        null,
                        null))
            .collect(Collectors.toCollection(ArrayList::new));
    if (entries.isEmpty()) {
      entries.add(new InspectionInput(date, InspectionOutcome.SOUND, null, null, null, null, null));
    }
    for (InspectionInput entry : entries) {
      ledger = ledger.with(entry.toEntry(lot.quantity));
      Optional<Problem> fault = ledger.fault();
      if (fault.isPresent()) {
        FailureCause cause = entry.cause();
        throw new Refusal(cause == null ? field : field(id, cause.code()), fault.get().message());
      }
    }
    return entries;
  }
}
