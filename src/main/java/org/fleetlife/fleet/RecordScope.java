package org.fleetlife.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The records that a study looks at.
 *
 * @param types one type, or several analogues
 * @param component null for the whole unit
 * @param site null for every site
 * @param until the cut-off date; later records are ignored
 * @param repairKind for run-ins, the only kind of repair to count
 * @param since the first day of the watch; earlier failures are not counted
 * @param failureMode the only mode that counts; other failures are then suspensions
 */
public record RecordScope(
    List<Named> types,
    UsageUnit usageUnit,
    @Nullable Named component,
    @Nullable Named site,
    @Nullable LocalDate until,
    @Nullable String repairKind,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LocalDate since,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String failureMode) {
  /** A scope of every failure mode. */
  public RecordScope(
      List<Named> types,
      UsageUnit usageUnit,
      @Nullable Named component,
      @Nullable Named site,
      @Nullable LocalDate until,
      @Nullable String repairKind,
      @Nullable LocalDate since) {
    this(types, usageUnit, component, site, until, repairKind, since, null);
  }

  /** A scope that states no start. */
  public RecordScope(
      List<Named> types,
      UsageUnit usageUnit,
      @Nullable Named component,
      @Nullable Named site,
      @Nullable LocalDate until,
      @Nullable String repairKind) {
    this(types, usageUnit, component, site, until, repairKind, null);
  }

  /** A record's id, with its name when the scope was chosen. */
  public record Named(long id, String name) {}

  /** The optional parts of a scope. */
  public enum Part {
    COMPONENT,
    SITE,
    UNTIL,
    REPAIR_KIND,
    ANALOGUE_TYPES,
    SINCE,
    FAILURE_MODE
  }

  /** The first, and usually the only, type. */
  public Named type() {
    return types.get(0);
  }

  /** The same records, about another component or, for null, the whole unit. */
  public RecordScope about(@Nullable Named part) {
    return new RecordScope(types, usageUnit, part, site, until, repairKind, since, failureMode);
  }

  /** The same records, with another cut-off date or none. */
  public RecordScope upTo(@Nullable LocalDate date) {
    return new RecordScope(types, usageUnit, component, site, date, repairKind, since, failureMode);
  }

  /** The same records, keeping to this failure mode. */
  public RecordScope ofMode(String mode) {
    return new RecordScope(types, usageUnit, component, site, until, repairKind, since, mode);
  }

  /** The equipment in words: "Generator, Fuel pump". */
  public String subject() {
    String names = types.stream().map(Named::name).collect(Collectors.joining(", "));
    return component == null ? names : names + ", " + component.name();
  }

  /** The whole scope in words. */
  public String describe() {
    return subject()
        + (failureMode == null ? "" : " (mode: " + failureMode + ")")
        + (site == null ? "" : " at " + site.name())
        + (repairKind == null ? "" : " (" + repairKind + " repairs)")
        + (since == null ? "" : " from " + since)
        + (until == null ? "" : " up to " + until);
  }
}
