package org.fleetlife.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.exchange.load.LeftOutRows;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.modes.ModeList;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** Finds the parent and the records that a request names. */
@ApplicationScoped
public class SettingFinder {
  private final Kinds kinds;
  private final Studies studies;
  private final RecordChanges changes;
  private final Sql sql;
  private final LeftOutRows leftOut;

  SettingFinder(Kinds kinds, Studies studies, RecordChanges changes, Sql sql, LeftOutRows leftOut) {
    this.leftOut = leftOut;
    this.sql = sql;
    this.kinds = kinds;
    this.studies = studies;
    this.changes = changes;
  }

  public Setting<?> of(StudyRequest request) {
    return of(kinds.named(request.kind()), request.records(), request.from(), request.usageUnit());
  }

  public <I> Setting<I> of(
      StudyKind<I, ?> kind,
      @Nullable RecordsRequest records,
      @Nullable Long from,
      @Nullable UsageUnit asked) {
    Study parent = from == null ? null : parent(kind, from);
    return of(kind, records, parent, parent == null ? null : studies.asParent(parent), asked);
  }

  /** For a study that draws on one which is not saved. */
  public <I> Setting<I> after(
      StudyKind<I, ?> kind, @Nullable RecordsRequest records, Computed<?> earlier) {
    UnsavedParent parent = new UnsavedParent(earlier);
    return of(kind, records, parent.asStudy(), parent, null);
  }

  /**
   * For a study of records that the caller has already read.
   *
   * @param lastChange the last change to the records, read before any of them were
   */
  public <I> Setting<I> of(
      StudyKind<I, ?> kind, RecordScope scope, RecordSource<I> source, long lastChange) {
    return new Setting<>(
        kind,
        StudyContext.standalone(scope.usageUnit()),
        null,
        scope,
        true,
        source,
        Json.object(),
        source.suggest(scope),
        lastChange,
        leftOut.warnings(source.topics(), scope));
  }

  private <I> Setting<I> of(
      StudyKind<I, ?> kind,
      @Nullable RecordsRequest records,
      @Nullable Study parent,
      @Nullable Parent saved,
      @Nullable UsageUnit asked) {
    long lastChange = changes.last();
    RecordSource<I> source = kinds.source(kind).orElse(null);
    RecordScope scope = parent == null ? null : parent.content().readProvenance().scope();
    if (records != null) {
      if (source == null) {
        throw new Refusal("records", "The records supply nothing to this kind of study.");
      }
      scope = withKnownMode(records.resolve(source.parts()));
    }
    UsageUnit unit = usageUnit(parent, scope, asked);
    ObjectNode inherited = Json.object();
    if (saved != null) {
      kind.inherit(saved).forEach((path, value) -> Json.put(inherited, path, Json.tree(value)));
    }
    List<RecordSource.Suggestion> suggestions =
        source == null || scope == null
            ? List.of()
            : source.suggest(scope).stream()
                .filter(each -> Json.at(inherited, each.field()).isMissingNode())
                .toList();
    return new Setting<>(
        kind,
        new StudyContext(unit, saved, StudyContext.DEFAULT_SEED),
        parent,
        scope,
        records != null,
        source,
        inherited,
        suggestions,
        lastChange,
        records == null || source == null || scope == null
            ? List.of()
            : leftOut.warnings(source.topics(), scope));
  }

  /**
   * The scope with its failure mode, if it has one, under the name that the type's list gives it.
   */
  private RecordScope withKnownMode(RecordScope scope) {
    String typed = scope.failureMode();
    return typed == null
        ? scope
        : scope.ofMode(ModeList.of(sql, scope.type().id()).require("records.failureMode", typed));
  }

  private Study parent(StudyKind<?, ?> kind, long id) {
    Study parent =
        studies.find(id).orElseThrow(() -> new Refusal("from", "There is no study " + id + "."));
    Set<String> suitable = new TreeSet<>(kind.parentKinds());
    Require.that(
        suitable.contains(parent.content().kind()),
        "from",
        "Study %d is of the kind %s, and %s draws on %s."
            .formatted(
                id,
                parent.content().kind(),
                kind.info().id(),
                suitable.isEmpty() ? "no other study" : String.join(" or ", suitable)));
    return parent;
  }

  private static UsageUnit usageUnit(
      @Nullable Study parent, @Nullable RecordScope scope, @Nullable UsageUnit asked) {
    List<UsageUnit> named =
        Stream.of(
                parent == null ? null : parent.content().usageUnit(),
                scope == null ? null : scope.usageUnit(),
                asked)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    Require.that(
        named.size() < 2,
        asked == null ? "records" : "usageUnit",
        "The parent study, the records and the input must count age in one unit, not in "
            + named.stream().map(UsageUnit::code).collect(Collectors.joining(" and "))
            + ". If the type's unit has been corrected since, start a new study.");
    return named.isEmpty() ? UsageUnit.HOURS : named.get(0);
  }
}
