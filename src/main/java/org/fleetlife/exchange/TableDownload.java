package org.fleetlife.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import java.util.function.Consumer;
import org.fleetlife.exchange.table.CsvRowWriter;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.XlsxRowWriter;
import org.fleetlife.web.Download;

/**
 * A table as a CSV or xlsx file. It is written whole first, so a slow client holds no query open.
 */
public final class TableDownload {
  private final String name;
  private final String extension;

  /** From a file's name, such as {@code events.csv}. */
  public TableDownload(String file) {
    int dot = file.lastIndexOf('.');
    name = dot < 0 ? file : file.substring(0, dot);
    extension = file.substring(name.length());
    if (!extension.equals(".csv") && !extension.equals(".xlsx")) {
      throw new NotFoundException("The name must end in .csv or .xlsx.");
    }
  }

  String name() {
    return name;
  }

  public Response forPrograms(Consumer<RowWriter> table) {
    return respond(table, "");
  }

  /** Excel reads CSV as UTF-8 only behind a byte-order mark. */
  public Response forPeople(Consumer<RowWriter> table) {
    return respond(table, "\ufeff");
  }

  private Response respond(Consumer<RowWriter> table, String mark) {
    boolean csv = extension.equals(".csv");
    try (ScratchFile file = new ScratchFile()) {
      file.write(
          out -> {
            if (csv) {
              out.write(mark.getBytes(UTF_8));
              try (CsvRowWriter writer = new CsvRowWriter(out)) {
                table.accept(writer);
              }
            } else {
              try (XlsxRowWriter writer = new XlsxRowWriter(out)) {
                table.accept(writer.sheet(name));
              }
            }
          });
      return Download.of(name + extension, csv ? Download.CSV : Download.XLSX, file.handOver());
    }
  }
}
