package org.fleetlife.study.lineage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.TableReader;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.model.Refusal;
import org.fleetlife.study.Computed;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Provenance;
import org.fleetlife.study.Setting;
import org.fleetlife.study.SettingFinder;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Viewer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a study again, with all that it draws on. The records are read afresh; tables that were
 * typed or uploaded are kept, and so is every value that the author gave.
 */
@ApplicationScoped
public class Reruns {
  private final Kinds kinds;
  private final Studies studies;
  private final SettingFinder settings;
  private final UnitLogs logs;
  private final HeavyWork work;
  private final Viewer viewer;

  Reruns(
      Kinds kinds,
      Studies studies,
      SettingFinder settings,
      UnitLogs logs,
      HeavyWork work,
      Viewer viewer) {
    this.kinds = kinds;
    this.studies = studies;
    this.settings = settings;
    this.logs = logs;
    this.work = work;
    this.viewer = viewer;
  }

  /**
   * Saves the new chain as drafts, all or none.
   *
   * @param around runs the re-run, which gives the new study's id, when its turn has come
   */
  public <T> T rerun(long id, Function<LongSupplier, T> around) {
    List<Study> chain = studies.chain(id);
    boolean large =
        studies.areLarge(chain)
            || chain.stream()
                .flatMap(study -> Stream.ofNullable(study.content().readProvenance().scope()))
                .anyMatch(scope -> logs.areMany(scope.type().id()));
    return work.run(
        large,
        () -> around.apply(() -> studies.saveChain(chain.stream().map(this::link).toList())));
  }

  private Function<@Nullable Long, Studies.Frozen> link(Study old) {
    return parent -> {
      try {
        return compute(kinds.get(old.content().kind()), old, parent);
      } catch (Refusal refusal) {
        throw new Refusal(
            "Study %d has no result with today's records, so nothing was saved. %s"
                .formatted(old.id(), refusal.getMessage()));
      }
    };
  }

  private <I> Studies.Frozen compute(StudyKind<I, ?> kind, Study old, @Nullable Long parent) {
    StudyContent content = old.content();
    Provenance provenance = content.readProvenance();
    RecordScope scope = provenance.ownScope() ? provenance.scope() : null;
    Setting<I> setting =
        settings.of(
            kind, scope == null ? null : RecordsRequest.of(scope), parent, content.usageUnit());
    Rows table = null;
    if (provenance.rowsFrom() == Provenance.Origin.TABLE) {
      Dataset<I> dataset = kind.dataset().orElseThrow();
      table =
          TableReader.readClean(
              studies.data(old.id()), dataset.columns(), dataset.takesOtherColumns());
    }
    JsonNode given = provenance.given();
    dropInherited(given, setting.inherited());
    return Computed.of(setting, given, table).freeze(content.title(), viewer.name(), old.id());
  }

  /** An author may have repeated the old parent's values, which the new parent's now replace. */
  private static void dropInherited(JsonNode given, JsonNode inherited) {
    if (given instanceof ObjectNode object) {
      inherited.forEachEntry(
          (name, value) -> {
            if (value.isObject()) {
              dropInherited(object.path(name), value);
            } else {
              object.remove(name);
            }
          });
    }
  }
}
