package org.fleetlife.home.due;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.List;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Plan;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Secrets;
import org.fleetlife.web.Variables;

/** Secret addresses that each give one search of the due list as a calendar, and nothing else. */
@ApplicationScoped
class CalendarAddresses {
  private static final int MOST_OF_A_USER = 50;

  private final Sql sql;
  private final AuditTrail trail;

  CalendarAddresses(Sql sql, AuditTrail trail) {
    this.sql = sql;
    this.trail = trail;
  }

  /**
   * An address, without its secret.
   *
   * @param shows its search in words
   */
  public record CalendarAddress(long id, String shows, Instant createdAt) {}

  /** A new address. Only its hash is kept, so the URL is never given again. */
  public record NewCalendarAddress(long id, String shows, String url) {}

  @Transactional
  NewCalendarAddress create(String user, DueFilter filter) {
    Require.that(
        of(user).size() < MOST_OF_A_USER,
        "",
        "You have %d calendar addresses. Revoke one first.".formatted(MOST_OF_A_USER));
    String secret = Secrets.random();
    String shows = filter.describe();
    long id =
        sql.number(
            "insert into calendar_address (account_id, hash, shows, type_id, site_id, work, state,"
                + " within_days) select id, ?, ?, ?, ?, ?, ?, ? from account where name = ?"
                + " returning id",
            Secrets.sha256(secret),
            shows,
            filter.typeId(),
            filter.siteId(),
            filter.work() == null ? null : filter.work().code(),
            filter.state() == null ? null : filter.state().code(),
            filter.withinDays(),
            user);
    trail.record(Action.of("calendar address", id, "created", shows).by(user));
    return new NewCalendarAddress(id, shows, Variables.ownUrl() + "/calendar/" + secret + ".ics");
  }

  /** The newest first. */
  List<CalendarAddress> of(String user) {
    return sql.list(
        "select c.id, c.shows, c.created_at from calendar_address c join account a on a.id ="
            + " c.account_id where a.name = ? order by c.id desc",
        row -> new CalendarAddress(row.getLong(1), row.getString(2), Sql.instant(row, 3)),
        user);
  }

  @Transactional
  void revoke(String user, long id) {
    String shows =
        sql.first(
                "delete from calendar_address where id = ? and account_id = (select id from account"
                    + " where name = ?) returning shows",
                row -> row.getString(1),
                id,
                user)
            .orElseThrow(() -> new NotFoundException("You have no calendar address " + id + "."));
    trail.record(Action.of("calendar address", id, "revoked", shows).by(user));
  }

  /** The search that a secret stands for, or a 404. */
  DueFilter filter(String secret) {
    return sql.first(
            "select type_id, site_id, state, within_days, work from calendar_address where hash ="
                + " ?",
            row ->
                new DueFilter(
                    row.getObject(1, Long.class),
                    row.getObject(2, Long.class),
                    row.getString(3) == null ? null : Coded.parse(DueState.class, row.getString(3)),
                    row.getObject(4, Integer.class),
                    row.getString(5) == null
                        ? null
                        : Coded.parse(Plan.Work.class, row.getString(5))),
            Secrets.sha256(secret))
        .orElseThrow(
            () -> new NotFoundException("There is no such calendar. It may have been revoked."));
  }
}
