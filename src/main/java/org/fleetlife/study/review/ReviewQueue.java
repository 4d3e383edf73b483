package org.fleetlife.study.review;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.jspecify.annotations.Nullable;

/** The studies that wait for a manager, the longest waiting first. */
@ApplicationScoped
class ReviewQueue {
  private final Sql sql;

  ReviewQueue(Sql sql) {
    this.sql = sql;
  }

  /** A submitted study, with the comment that came with it. */
  public record WaitingStudy(
      long id,
      String title,
      String answer,
      String author,
      boolean stale,
      Instant submittedAt,
      @Nullable String comment,
      boolean doubted) {}

  public Paged<WaitingStudy> waiting(Paging paging) {
    return paging.cut(
        sql.list(
            """
            select s.id, s.title, s.report, s.author, is_stale(s.id), r.at, r.comment
            from study s join review_step r
              on r.id = (select max(id) from review_step where study_id = s.id)
            where s.status = 'submitted' order by r.id
            """
                + paging.sql(),
            row -> {
              JsonNode report = Json.parse(row.getString(3));
              return new WaitingStudy(
                  row.getLong(1),
                  row.getString(2),
                  report.path("answer").asText(),
                  row.getString(4),
                  row.getBoolean(5),
                  Sql.instant(row, 6),
                  row.getString(7),
                  report.path("doubted").asBoolean());
            }));
  }
}
