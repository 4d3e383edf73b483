package org.fleetlife.exchange.table.derived;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.exchange.table.Findings;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.SheetLines;
import org.jspecify.annotations.Nullable;

/** Rows that are worked out from those of a file, with the warnings of both. */
public abstract class DerivedRows implements Rows {
  private final Rows file;
  private final Findings findings;
  private final List<String> notes = new ArrayList<>();

  protected DerivedRows(Rows file) {
    this.file = file;
    findings = new Findings(file.lines(), false);
  }

  protected Rows file() {
    return file;
  }

  /** Notes a sentence, once for all the lines that it concerns. */
  protected void warn(Row row, String sentence) {
    findings.warn(row.line(), sentence);
  }

  /** Notes a sentence on the table as a whole. */
  protected void note(String sentence) {
    notes.add(sentence);
  }

  @Override
  public List<String> columns() {
    return file.columns();
  }

  @Override
  public @Nullable String unit(String column) {
    return file.unit(column);
  }

  @Override
  @API(status = INTERNAL)
  public SheetLines lines() {
    return file.lines();
  }

  @Override
  public List<String> warnings() {
    return Stream.of(notes, file.warnings(), findings.warnings()).flatMap(List::stream).toList();
  }
}
