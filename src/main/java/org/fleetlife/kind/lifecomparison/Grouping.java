package org.fleetlife.kind.lifecomparison;

import org.fleetlife.web.Coded;

/** What the records' rows are grouped by. {@link LifeComparisonRecords} gives each its groups. */
public enum Grouping implements Coded {
  SITE,
  BATCH,
  SUPPLIER,
  /** A unit's or a component's first life, against those after a renewal. */
  LIFE;

  @Override
  public String label() {
    return this == LIFE ? "First lives against later ones" : Coded.super.label();
  }
}
