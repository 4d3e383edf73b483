package org.fleetlife.exchange.file;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** Gathers a workbook's cells into a row. */
final class SheetRow {
  private final List<String> texts = new ArrayList<>();
  private final List<@Nullable SheetValue> values = new ArrayList<>();

  static Refusal damaged(Exception cause) {
    Refusal refusal =
        new Refusal(
            "The workbook is damaged or incomplete, and cannot be read. Open it in your"
                + " spreadsheet and save it again as xlsx or CSV.");
    refusal.initCause(cause);
    return refusal;
  }

  void add(String text) {
    texts.add(text);
    values.add(null);
  }

  void add(SheetValue value) {
    texts.add(value.text());
    values.add(value);
  }

  RawRow at(int line) {
    return new RawRow(line, texts, values);
  }
}
