package org.fleetlife.study.lineage;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.time.LocalDate;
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
    return rerun(id, false, around);
  }

  /** As above. With {@code upToToday}, it drops any cut-off date. */
  public <T> T rerun(long id, boolean upToToday, Function<LongSupplier, T> around) {
    String author = viewer.name();
    return work.run(
        isLarge(studies.chain(id)), () -> around.apply(() -> save(id, upToToday, author)));
  }

  /** The same with no request. Gives the new study's id. */
  @ActivateRequestContext
  public long rerun(long id, String author) {
    return save(id, false, author);
  }

  private long save(long id, boolean upToToday, String author) {
    List<Study> chain = studies.chain(id);
    return work.run(
        isLarge(chain),
        () -> studies.saveChain(chain.stream().map(old -> link(old, upToToday, author)).toList()));
  }

  /** What a re-run with no cut-off date would give. Nothing is saved. */
  @ActivateRequestContext
  public Computed<?> today(long id) {
    List<Study> chain = studies.chain(id);
    return work.run(
        isLarge(chain),
        () -> {
          Computed<?> last = null;
          for (Study old : chain) {
            RecordsRequest records = records(old, true);
            StudyKind<?, ?> kind = kinds.get(old.content().kind());
            Setting<?> setting =
                last == null
                    ? settings.of(kind, records, null, old.content().usageUnit())
                    : settings.after(kind, records, last);
            last = compute(setting, old, false);
          }
          return requireNonNull(last);
        });
  }

  /** Whether work on these studies, or on their records, is a large job. */
  public boolean isLarge(List<Study> chain) {
    return studies.areLarge(chain)
        || chain.stream()
            .flatMap(study -> Stream.ofNullable(study.content().readProvenance().scope()))
            .anyMatch(scope -> logs.areMany(scope.type().id()));
  }

  private Function<@Nullable Long, Studies.Frozen> link(
      Study old, boolean upToToday, String author) {
    StudyContent content = old.content();
    RecordScope scope = content.readProvenance().scope();
    LocalDate dropped = upToToday && scope != null ? scope.until() : null;
    // A title that names the old cut-off date would no longer be true.
    String title =
        dropped != null && content.title().contains(dropped.toString()) ? null : content.title();
    return parent -> {
      try {
        return compute(
                settings.of(
                    kinds.get(content.kind()),
                    records(old, upToToday),
                    parent,
                    content.usageUnit()),
                old,
                true)
            .freeze(title, author, old.id());
      } catch (Refusal refusal) {
        throw new Refusal(
            "Study %d has no result with today's records, so nothing was saved. %s"
                .formatted(old.id(), refusal.getMessage()));
      }
    };
  }

  private static @Nullable RecordsRequest records(Study old, boolean upToToday) {
    Provenance provenance = old.content().readProvenance();
    RecordScope scope = provenance.scope();
    if (scope == null || !provenance.ownScope()) {
      return null;
    }
    return upToToday ? RecordsRequest.of(scope).upToToday() : RecordsRequest.of(scope);
  }

  private <I> Computed<I> compute(Setting<I> setting, Study old, boolean toSave) {
    Provenance provenance = old.content().readProvenance();
    Rows table = null;
    if (provenance.rowsFrom() == Provenance.Origin.TABLE) {
      Dataset<I> dataset = setting.kind().dataset().orElseThrow();
      table =
          TableReader.readClean(
              studies.data(old.id()), dataset.columns(), dataset.takesOtherColumns());
    }
    JsonNode given = provenance.given();
    dropInherited(given, setting.inherited());
    return Computed.of(setting, given, table, toSave);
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
