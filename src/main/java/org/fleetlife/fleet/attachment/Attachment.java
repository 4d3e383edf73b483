package org.fleetlife.fleet.attachment;

import jakarta.persistence.Entity;
import java.util.Objects;
import java.util.stream.Stream;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Room;
import org.jspecify.annotations.Nullable;

/** A photo or a PDF that is evidence for one record. Its content never changes. */
@Entity
public class Attachment extends StoredRecord {
  public @Nullable Long eventId;
  public @Nullable Long runInId;
  public @Nullable Long inspectionId;
  public String fileName;

  /** As judged from the content. */
  public String mediaType;

  public long bytes;
  public String sha256;

  /**
   * An attachment's fields.
   *
   * @param recordId the id of the event, run-in or inspection that it is attached to
   */
  public record AttachmentView(
      long id,
      Holder attachedTo,
      long recordId,
      String fileName,
      String mediaType,
      long bytes,
      String sha256,
      @Nullable String voidReason,
      int version) {}

  void attachTo(Holder holder, long recordId) {
    eventId = holder == Holder.EVENT ? recordId : null;
    runInId = holder == Holder.RUN_IN ? recordId : null;
    inspectionId = holder == Holder.INSPECTION ? recordId : null;
  }

  StoredRecord record() {
    return view().attachedTo().load(view().recordId());
  }

  public boolean photo() {
    return !mediaType.equals(FileKind.PDF.mediaType());
  }

  public String size() {
    return bytes < 1000 ? Numbers.count(bytes, "byte") : Room.describe(bytes);
  }

  @Override
  public String noun() {
    return "attachment";
  }

  @Override
  public String describe() {
    return fileName;
  }

  @Override
  public String path() {
    return "/attachments/" + id;
  }

  @Override
  public AttachmentView view() {
    Holder holder =
        eventId != null ? Holder.EVENT : runInId != null ? Holder.RUN_IN : Holder.INSPECTION;
    long recordId =
        Stream.of(eventId, runInId, inspectionId)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return new AttachmentView(
        id, holder, recordId, fileName, mediaType, bytes, sha256, voidReason, version);
  }

  /** No study reads it. */
  @Override
  public @Nullable Reach reach() {
    return null;
  }
}
