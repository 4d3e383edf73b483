package org.fleetlife.fleet;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Conflict;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Creates, corrects and voids any record, each with its entry in the trail and the change log. */
@ApplicationScoped
@Transactional
public class Records {
  private final EntityManager entities;
  private final AuditTrail trail;
  private final RecordChanges changes;

  Records(EntityManager entities, AuditTrail trail, RecordChanges changes) {
    this.entities = entities;
    this.trail = trail;
    this.changes = changes;
  }

  public <T extends StoredRecord> T create(T record) {
    entities.persist(record);
    entities.flush();
    log(record, "created", null, null, null);
    return record;
  }

  /** Applies a correction, which needs a reason. One that changes nothing leaves no trace. */
  public <T extends StoredRecord> T correct(
      Class<T> type, long id, Revision revision, Consumer<T> change) {
    return revise(
        type,
        id,
        "corrected",
        revision,
        record -> checkReason(revision).also(() -> change.accept(record)).done());
  }

  /** Voids a record, unless the guard refuses. */
  public <T extends StoredRecord> T voidRecord(
      Class<T> type, long id, Revision revision, Consumer<T> guard) {
    return revise(
        type,
        id,
        "voided",
        revision,
        record -> {
          checkReason(revision).done();
          record.voidReason = Texts.trimmed(revision.reason());
          entities.flush();
          guard.accept(record);
        });
  }

  /** Applies a step of ordinary work, such as closing a run, which needs no reason. */
  public <T extends StoredRecord> T advance(
      Class<T> type, long id, String verb, Consumer<T> change) {
    return apply(locked(type, id), verb, null, change);
  }

  private <T extends StoredRecord> T revise(
      Class<T> type, long id, String verb, Revision revision, Consumer<T> change) {
    T record = locked(type, id);
    Integer read = revision.version();
    if (read != null && read != record.version) {
      throw new Conflict(whatChanged(record), record.version);
    }
    return apply(record, verb, Texts.trimmed(revision.reason()), change);
  }

  /** For a service that has checks to make before the record is locked. */
  @API(status = INTERNAL)
  public static Checks checkReason(Revision revision) {
    return new Checks()
        .given("reason", revision.reason())
        .length("reason", revision.reason(), Texts.LONGEST_NOTE);
  }

  private <T extends StoredRecord> T apply(
      T record, String verb, @Nullable String reason, Consumer<T> change) {
    JsonNode before = Json.tree(record.view());
    Reach reachBefore = record.reach();
    change.accept(record);
    entities.flush();
    if (!before.equals(Json.tree(record.view()))) {
      log(record, verb, before, reachBefore, reason);
    }
    return record;
  }

  /** The record, locked until commit. It refuses one that has been voided. */
  @API(status = INTERNAL)
  public <T extends StoredRecord> T locked(Class<T> type, long id) {
    T record = StoredRecord.load(type, id);
    entities.refresh(record, LockModeType.PESSIMISTIC_WRITE);
    Require.that(
        record.voidReason == null,
        "",
        "This " + record.noun() + " has been voided, and cannot be changed.");
    return record;
  }

  private void log(
      StoredRecord record,
      String verb,
      @Nullable JsonNode before,
      @Nullable Reach reachBefore,
      @Nullable String reason) {
    trail.record(
        Action.of(record.noun(), record.id, verb, record.describe())
            .changing(before, record.view())
            .because(reason));
    Stream.of(reachBefore, record.reach())
        .filter(Objects::nonNull)
        .distinct()
        .forEach(reach -> changes.note(reach, record.describe() + ": " + verb, record.path()));
  }

  private String whatChanged(StoredRecord record) {
    String last =
        trail.about(record.noun(), record.id).stream()
            .reduce((earlier, later) -> later)
            .map(
                entry ->
                    " "
                        + entry.actor()
                        + " changed "
                        + entry.differences().replace("\n", "; ")
                        + ".")
            .orElse("");
    return "This record was changed after you opened it."
        + last
        + " Nothing of yours is saved yet. Check your values and save again to replace theirs.";
  }
}
