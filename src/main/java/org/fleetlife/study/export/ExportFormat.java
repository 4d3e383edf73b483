package org.fleetlife.study.export;

import jakarta.ws.rs.NotFoundException;
import java.util.stream.Stream;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Download;

/** The files that a study exports as. The code is the file's extension. */
enum ExportFormat implements Coded {
  PDF("application/pdf"),
  XLSX(Download.XLSX),
  CSV(Download.CSV),
  JSON("application/json"),
  ZIP("application/zip");

  private final String mediaType;

  ExportFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  /** The format with this extension, or a 404. */
  static ExportFormat of(String extension) {
    return Stream.of(values())
        .filter(format -> format.code().equals(extension))
        .findFirst()
        .orElseThrow(
            () -> new NotFoundException("A study exports as pdf, xlsx, csv, json or zip."));
  }

  String mediaType() {
    return mediaType;
  }
}
