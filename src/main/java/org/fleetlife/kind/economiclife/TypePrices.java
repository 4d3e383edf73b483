package org.fleetlife.kind.economiclife;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Objects;
import org.apiguardian.api.API;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** The price of a new unit and its yearly loss of value, as kept with each type. */
@API(status = INTERNAL)
@ApplicationScoped
public class TypePrices {
  private final Sql sql;
  private final AuditTrail trail;
  private final RecordChanges changes;

  TypePrices(Sql sql, AuditTrail trail, RecordChanges changes) {
    this.sql = sql;
    this.trail = trail;
    this.changes = changes;
  }

  /**
   * Either may be absent.
   *
   * @param yearlyLoss a share: 0.2 for 20%
   */
  public record TypePrice(@Nullable BigDecimal price, @Nullable Double yearlyLoss) {
    private boolean isSameAs(TypePrice other) {
      return Comparator.nullsFirst(BigDecimal::compareTo).compare(price, other.price) == 0
          && Objects.equals(yearlyLoss, other.yearlyLoss);
    }
  }

  TypePrice of(long typeId) {
    return sql.first(
            "select price, yearly_loss from type_price where type_id = ?",
            row -> new TypePrice(row.getBigDecimal(1), Sql.nullableDouble(row, 2)),
            typeId)
        .orElse(new TypePrice(null, null));
  }

  /** Replaces both. The type's studies turn stale. */
  @Transactional
  public void state(EquipmentType type, TypePrice given, String author) {
    BigDecimal price = given.price();
    Double loss = given.yearlyLoss();
    new Checks()
        .money("price", price)
        .that(price == null || price.signum() > 0, "price", "Must be greater than 0.")
        .that(
            loss == null || (loss >= 0 && loss <= 1),
            "yearlyLoss",
            "Must lie between 0 and 1 (0% and 100%).")
        .done();
    if (replace(new RecordScope.Named(type.id, type.name), locked(type.id), given, author)) {
      // No unit's log has changed, so the change names one that does not exist.
      changes.note(
          new Reach(RecordTopic.EVENTS, type.id, null, null, -1L),
          type.name + ": price stated",
          type.path());
    }
  }

  /** Makes nothing stale, or the study that is being saved would be so at once. */
  void keepFromStudy(RecordScope.Named type, TypePrice given, String author) {
    TypePrice before = locked(type.id());
    replace(
        type,
        before,
        given.yearlyLoss() == null ? new TypePrice(given.price(), before.yearlyLoss()) : given,
        author);
  }

  private TypePrice locked(long typeId) {
    sql.lock("type price " + typeId);
    return of(typeId);
  }

  private boolean replace(
      RecordScope.Named type, TypePrice before, TypePrice after, String author) {
    if (before.isSameAs(after)) {
      return false;
    }
    sql.update(
        "insert into type_price values (?, ?, ?) on conflict (type_id) do update set price ="
            + " excluded.price, yearly_loss = excluded.yearly_loss",
        type.id(),
        after.price(),
        after.yearlyLoss());
    trail.record(
        Action.of("type", type.id(), "price stated", type.name())
            .by(author)
            .changing(before, after));
    return true;
  }
}
