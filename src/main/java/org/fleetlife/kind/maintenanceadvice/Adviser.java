package org.fleetlife.kind.maintenanceadvice;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.kind.examination.EventDetails;
import org.fleetlife.study.Computed;
import org.fleetlife.study.RecordSource;
import org.fleetlife.study.RecordSource.Suggestion;
import org.fleetlife.study.Runs;
import org.fleetlife.study.Setting;
import org.fleetlife.study.SettingFinder;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * Gives advice on a type and on any of its components from one reading of its log. It needs no
 * request.
 */
@ApplicationScoped
public class Adviser {
  private final MaintenanceAdviceKind kind;
  private final AdviceRecords records;
  private final SettingFinder settings;
  private final UnitLogs logs;
  private final RecordChanges changes;

  Adviser(
      MaintenanceAdviceKind kind,
      AdviceRecords records,
      SettingFinder settings,
      UnitLogs logs,
      RecordChanges changes) {
    this.kind = kind;
    this.records = records;
    this.settings = settings;
    this.logs = logs;
    this.changes = changes;
  }

  /** Reads the log. Call it, and use what it gives, within one turn of {@link HeavyWork}. */
  public Reading read(RecordScope type) {
    long lastChange = changes.last();
    return new Reading(logs.watched(type), lastChange);
  }

  /** A type's log, as a source for studies of its parts. */
  public final class Reading implements RecordSource<MaintenanceAdviceInput> {
    private final FleetLog log;
    private final EventDetails details;
    private final long lastChange;
    private @Nullable Function<RecordScope.Named, List<Suggestion>> ofParts;

    private Reading(FleetLog log, long lastChange) {
      this.log = log;
      details = records.details(log);
      this.lastChange = lastChange;
    }

    /** The ordinary study, with every value from the records. Null stands for the whole unit. */
    public Computed<MaintenanceAdviceInput> advise(RecordScope.@Nullable Named component) {
      return Computed.of(
          settings.of(kind, log.scope().about(component), this, lastChange), null, null);
    }

    /** The same advice in brief, which goes on where a cost is missing. */
    @API(status = INTERNAL)
    public Consultation consult(RecordScope.@Nullable Named component) {
      RecordScope scope = log.scope().about(component);
      Setting<MaintenanceAdviceInput> setting = settings.of(kind, scope, this, lastChange);
      List<Suggestion> suggestions = setting.suggestions();
      ObjectNode json = Json.object();
      suggestions.forEach(
          suggestion -> Json.put(json, suggestion.field(), Json.tree(suggestion.value())));
      MaintenanceAdviceInput input = Json.bind(json, MaintenanceAdviceInput.class);
      return Runs.orRefusal(
          () -> {
            // Whether the start of the log matters is judged by a plan, which needs some costs.
            Drawn<MaintenanceAdviceInput> drawn = draw(input.withTrialCosts(), scope);
            return Consultation.of(
                input.with(drawn.input().rows(), drawn.input().recorded()),
                setting.context(),
                Stream.of(
                        setting.gaps().stream(),
                        drawn.warnings().stream(),
                        suggestions.stream().flatMap(suggestion -> suggestion.warnings().stream()))
                    .flatMap(some -> some)
                    .toList());
          });
    }

    @API(status = INTERNAL)
    public FleetLog log() {
      return log;
    }

    @API(status = INTERNAL)
    public EventDetails details() {
      return details;
    }

    @Override
    public String kind() {
      return records.kind();
    }

    @Override
    public RecordTopic topic() {
      return records.topic();
    }

    @Override
    public List<Suggestion> suggest(RecordScope scope) {
      RecordScope.Named part = scope.component();
      if (part == null) {
        return records.suggest(scope);
      }
      if (ofParts == null) {
        ofParts = records.suggestForParts(scope.about(null));
      }
      return ofParts.apply(part);
    }

    @Override
    public Drawn<MaintenanceAdviceInput> draw(MaintenanceAdviceInput input, RecordScope scope) {
      return records.draw(input, log.about(scope.component()), details);
    }
  }
}
