package org.fleetlife.fleet.attachment;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** A record's attachments, on its page. */
@ApplicationScoped
public class AttachmentPanel {
  private final Attachments attachments;
  private final Viewer viewer;

  AttachmentPanel(Attachments attachments, Viewer viewer) {
    this.attachments = attachments;
    this.viewer = viewer;
  }

  /** The templates of attachments. */
  @CheckedTemplate(basePath = "attachment")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance gallery(List<Attachment> attachments);

    static native TemplateInstance photo(Attachment attachment);
  }

  public void addTo(Page page, Holder holder, StoredRecord record) {
    List<Attachment> all = attachments.of(holder, record.id);
    List<Link> actions =
        viewer.entersRecords() && record.voidReason == null
            ? List.of(
                Link.to(
                    "Attach a photo or PDF",
                    Params.NONE
                        .with("to", holder)
                        .with("id", record.id)
                        .appendedTo("/attachments/new")))
            : List.of();
    if (!all.isEmpty() || !actions.isEmpty()) {
      page.add(Blocks.heading("Attachments", actions)).add(Templates.gallery(all));
    }
  }
}
