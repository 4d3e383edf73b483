package org.fleetlife.fleet;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import jakarta.ws.rs.NotFoundException;
import org.jspecify.annotations.Nullable;

/** A record of the depot: corrected or voided with a reason, never erased. */
@MappedSuperclass
public abstract class StoredRecord extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  @Version public int version;

  /** Set once the record is voided; it then counts nowhere. */
  public @Nullable String voidReason;

  /** What the trail calls records of this kind: "event". */
  public abstract String noun();

  /** The record in a few words: "Failure of G-101 on 2024-06-28". */
  public abstract String describe();

  /** The address of its page. */
  public abstract String path();

  /** Its fields, as the API and the trail show them. */
  public abstract Object view();

  /** The studies that could rest on it, or null where none can. */
  public abstract @Nullable Reach reach();

  /** The record with this id, voided or not, or a 404. */
  public static <T extends StoredRecord> T load(Class<T> type, long id) {
    T found = getEntityManager().find(type, id);
    if (found == null) {
      throw new NotFoundException("There is no such record.");
    }
    return found;
  }
}
