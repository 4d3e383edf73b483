package org.fleetlife.report;

import java.util.List;

/** A table as data, for a report or a page. The title and the note may be empty. */
public record Table(String title, List<String> headings, List<List<Cell>> rows, String note) {
  public static Table of(String title, List<String> headings, List<List<Cell>> rows) {
    return new Table(title, headings, rows, "");
  }

  public Table withNote(String text) {
    return new Table(title, headings, rows, text);
  }

  /** Whether a column holds numbers, and so aligns to the right. */
  public boolean numeric(int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .anyMatch(cell -> cell.number() != null || cell.text().equals(Numbers.NONE));
  }
}
