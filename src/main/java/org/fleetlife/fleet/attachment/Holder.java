package org.fleetlife.fleet.attachment;

import jakarta.ws.rs.NotFoundException;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.web.Coded;

/**
 * The kinds of record that take attachments. The entities go by name, as two lie above this
 * package.
 */
public enum Holder implements Coded {
  EVENT("Event", "eventId"),
  RUN_IN("RunIn", "runInId"),
  INSPECTION("Inspection", "inspectionId");

  private final String entity;
  private final String property;

  Holder(String entity, String property) {
    this.entity = entity;
    this.property = property;
  }

  /** The property of an attachment that refers to such a record. */
  String property() {
    return property;
  }

  /** The record with this id, voided or not, or a 404. */
  StoredRecord load(long id) {
    return StoredRecord.getEntityManager()
        .createQuery("from " + entity + " where id = ?1", StoredRecord.class)
        .setParameter(1, id)
        .getResultList()
        .stream()
        .findFirst()
        .orElseThrow(() -> new NotFoundException("There is no such record."));
  }
}
