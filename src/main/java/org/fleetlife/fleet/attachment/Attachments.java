package org.fleetlife.fleet.attachment;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;

/** Attaches files to records, and voids them. */
@ApplicationScoped
@Transactional
public class Attachments {
  private final Records records;
  private final Contents contents;
  private final Sql sql;

  Attachments(Records records, Contents contents, Sql sql) {
    this.records = records;
    this.contents = contents;
    this.sql = sql;
  }

  /**
   * A file that the record has already is not attached twice, so a request may safely be sent
   * again.
   */
  public List<Attachment> attach(Holder holder, long recordId, List<Arrival> arrivals) {
    StoredRecord record = holder.load(recordId);
    Require.that(
        record.voidReason == null,
        "",
        "This " + record.noun() + " has been voided, and takes no attachment.");
    sql.lock("attachments of " + holder.code() + " " + recordId);
    Map<String, Attachment> byHash = new HashMap<>();
    of(holder, recordId).stream()
        .filter(each -> each.voidReason == null)
        .forEach(each -> byHash.put(each.sha256, each));
    List<Attachment> fresh = new ArrayList<>();
    for (Arrival arrival : arrivals) {
      if (!byHash.containsKey(arrival.sha256())) {
        Attachment attachment = arrival.describe();
        attachment.attachTo(holder, recordId);
        attachment.persistAndFlush();
        contents.store(attachment.id, arrival);
        byHash.put(attachment.sha256, attachment);
        fresh.add(attachment);
      }
    }
    // Last, as every other writer waits from the trail's entry to the commit.
    fresh.forEach(records::create);
    return arrivals.stream().map(arrival -> requireNonNull(byHash.get(arrival.sha256()))).toList();
  }

  /** All of a record's, the oldest first, with the voided ones. */
  List<Attachment> of(Holder holder, long recordId) {
    return Attachment.list(holder.property() + " = ?1 order by id", recordId);
  }

  Paged<Attachment> list(Holder holder, long recordId, Params query) {
    Where where =
        RecordPages.current("voidReason", query)
            .and(holder.property() + " = ?", holder.load(recordId).id);
    return Paging.of(query)
        .fetch(Attachment.find("from Attachment" + where.hql() + "order by id", where.arguments()));
  }

  Attachment voidAttachment(long id, Revision revision) {
    return records.voidRecord(Attachment.class, id, revision, attachment -> {});
  }
}
