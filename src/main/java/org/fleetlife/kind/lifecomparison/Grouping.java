package org.fleetlife.kind.lifecomparison;

import org.fleetlife.web.Coded;

/** What the records' rows are grouped by. {@link LifeComparisonRecords} gives each its groups. */
public enum Grouping implements Coded {
  SITE,
  BATCH,
  SUPPLIER,
  /** A unit's or a component's first life, against those after a renewal. */
  LIFE,
  /** The method by which a lot in storage was preserved. */
  PRESERVATION;

  @Override
  public String label() {
    return switch (this) {
      case LIFE -> "First lives against later ones";
      case PRESERVATION -> "Preservation method, for lots in storage";
      default -> Coded.super.label();
    };
  }
}
