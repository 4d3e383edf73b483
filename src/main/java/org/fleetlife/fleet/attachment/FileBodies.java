package org.fleetlife.fleet.attachment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Params;

/**
 * Attaches the body of an API request. It passes through a temporary file, and is never held in
 * memory.
 */
@ApplicationScoped
class FileBodies {
  private final Attachments attachments;
  private final HeavyWork work;

  FileBodies(Attachments attachments, HeavyWork work) {
    this.attachments = attachments;
    this.work = work;
  }

  Attachment.AttachmentView attach(Holder holder, long id, InputStream body) throws IOException {
    Path file = Files.createTempFile("fleetlife-attachment-", ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        IOUtils.copyLarge(body, out, 0, Arrival.MOST_BYTES);
      }
      // The rest is read too, as many clients hear no answer until they have sent it all.
      if (IOUtils.consume(body) > 0) {
        throw new WebApplicationException(Arrival.TOO_LARGE, 413);
      }
      holder.load(id);
      Arrival arrival = new Arrival(file, Params.query().text("fileName"), work);
      return attachments.attach(holder, id, List.of(arrival)).get(0).view();
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
